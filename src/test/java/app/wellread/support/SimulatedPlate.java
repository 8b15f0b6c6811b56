package app.wellread.support;

import static java.util.stream.Collectors.joining;

import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A simulated 96-well plate in duplicate, which knows the true value of every cell that it writes.
 */
public final class SimulatedPlate {
  public static final List<String> PANEL =
      List.of(
          "IL-1β (pg/mL)",
          "IL-6 (pg/mL)",
          "IL-8 (pg/mL)",
          "IL-10 (pg/mL)",
          "IL-12 (p70) (pg/mL)",
          "TNF-α (pg/mL)",
          "IFN-γ (pg/mL)",
          "CRP (µg/mL)");
  public static final List<String> AWKWARD =
      List.of(
          "007",
          "1E5",
          "=1+1",
          "Müller 01",
          "样本 9",
          "NA",
          "Smith, J.",
          "Tube \"B\"",
          "<img src=x onerror=window.hacked=1>",
          "12345678901234567890");

  private final long seed;
  private String project = "Simulated cytokine panel";
  private String created;
  private String lot = "SIM-LOT-1";
  private List<String> analytes = PANEL;
  private List<String> names = List.of();
  private int samples = 38;
  private boolean qualitative;
  private double controlScale = 1;
  private ToDoubleBiFunction<String, Integer> levels;
  private final Map<String, String> overrides = new HashMap<>();

  private record Group(
      String id, String type, int dilution, double level, String first, String second) {}

  public SimulatedPlate(long seed) {
    this.seed = seed;
    // A higher seed is a later report.
    created =
        LocalDateTime.of(2026, 3, 2, 13, 4)
            .plusMinutes(seed)
            .format(DateTimeFormatter.ofPattern("dd MMM yyyy HH:mm", Locale.ROOT));
  }

  public SimulatedPlate project(String name) {
    project = name;
    return this;
  }

  public SimulatedPlate run(String date, String lotName, double controlsTimes) {
    created = date;
    lot = lotName;
    controlScale = controlsTimes;
    return this;
  }

  public SimulatedPlate analytes(List<String> headings) {
    analytes = headings;
    return this;
  }

  public SimulatedPlate eighteenAnalytes() {
    return analytes(
        Stream.concat(
                PANEL.stream(),
                Stream.of(
                        "IL-2",
                        "IL-4",
                        "IL-5",
                        "IL-13",
                        "IL-15",
                        "IL-17A",
                        "IL-23",
                        "MCP-1",
                        "Eotaxin",
                        "Angiopoietin-2")
                    .map(name -> name + " (pg/mL)"))
            .toList());
  }

  public SimulatedPlate samples(int count, List<String> firstNames) {
    samples = count;
    names = firstNames;
    return this;
  }

  /**
   * What each sample holds at each spot, as a share of the top calibrator. Otherwise it is random.
   */
  public SimulatedPlate levels(ToDoubleBiFunction<String, Integer> shares) {
    levels = shares;
    return this;
  }

  public SimulatedPlate qualitative() {
    qualitative = true;
    return this;
  }

  /**
   * Plants a fault: a number, or {@code Masked}. The spot after the last analyte is the reference.
   */
  public SimulatedPlate intensity(String well, int spot, String text) {
    overrides.put(well + "/" + spot, text);
    return this;
  }

  private List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    for (int i = 0; i < 10 + samples; i++) {
      String row = String.valueOf((char) ('A' + i % 8));
      String first = row + (i / 8 * 2 + 1);
      String second = row + (i / 8 * 2 + 2);
      if (i < 7) {
        groups.add(new Group("Cal " + (i + 1), "calibrator", 0, Math.pow(3, -i), first, second));
      } else if (i == 7) {
        groups.add(new Group("Blank", "negative", 0, 0, first, second));
      } else if (i < 10) {
        groups.add(
            new Group(
                i == 8 ? "Low" : "High",
                "control",
                0,
                (i == 8 ? 0.02 : 0.3) * controlScale,
                first,
                second));
      } else {
        groups.add(
            new Group(
                i - 10 < names.size() ? names.get(i - 10) : "SIM-" + (seed * 100 + i - 9),
                "sample",
                4,
                -1,
                first,
                second));
      }
    }
    return groups;
  }

  /** Sample names with their types, as the WELLGROUP table has them. */
  public Map<String, String> types() {
    Map<String, String> types = new LinkedHashMap<>();
    groups().forEach(group -> types.put(group.id(), group.type()));
    return types;
  }

  public double top(int spot) {
    return 500.0 + 250 * (spot % 5);
  }

  /** The true curve, on the concentration as a share of the top calibrator. */
  private static double signal(int spot, double share) {
    return 58000
        + (180 + 20.0 * spot - 58000)
            / (1 + Math.pow(share / (0.35 + 0.02 * spot), 1.0 + 0.01 * spot));
  }

  private static double share(int spot, double signal) {
    return (0.35 + 0.02 * spot)
        * Math.pow((180 + 20.0 * spot - 58000) / (signal - 58000) - 1, 1 / (1.0 + 0.01 * spot));
  }

  /** The report as rows of cells. */
  public List<List<String>> rows() {
    List<List<String>> rows = new ArrayList<>();
    Stream.of(
            "Project: " + project,
            "Plate: Plate 1",
            "Image: exposure-" + seed,
            "Product: " + lot,
            "User: Simulated user",
            "Report Created: " + created,
            "Q-View Version: 3.13",
            "")
        .forEach(line -> rows.add(List.of(line)));
    rows.add(
        row(
            "Well Group",
            "Statistic",
            "Well",
            "Error Codes",
            spot -> analytes.get(spot - 1),
            "Ref Spot (N/A)"));
    rows.add(
        row("", "Regression Model", "NA", "NA", spot -> qualitative ? "Qualitative" : "5PL", "NA"));
    rows.add(row("Assay", "Assay Control Range High", "NA", "NA", spot -> "NA", "65535"));
    rows.add(row("", "Assay Control Range Low", "NA", "NA", spot -> "NA", "5000"));
    rows.add(
        row("Lot", "Upper Limit of Quantification", "NA", "NA", spot -> text(top(spot)), "NA"));
    rows.add(
        row("", "Lower Limit of Quantification", "NA", "NA", spot -> text(top(spot) / 500), "NA"));
    rows.add(List.of(""));
    Random random = new Random(seed);
    groups().forEach(group -> addGroup(rows, group, random));
    return rows;
  }

  private void addGroup(List<List<String>> rows, Group group, Random random) {
    String[][] signals = new String[2][analytes.size() + 2];
    List<String> wells = List.of(group.first(), group.second());
    for (int spot = 1; spot <= analytes.size() + 1; spot++) {
      double level = group.level();
      if (level < 0) {
        level =
            levels == null
                ? Math.pow(10, -2.9 + 2.95 * random.nextDouble())
                : levels.applyAsDouble(group.id(), spot);
      }
      for (int i = 0; i < 2; i++) {
        double signal =
            (spot > analytes.size() ? 30000 : signal(spot, level))
                * (1 + 0.012 * random.nextGaussian());
        signals[i][spot] =
            overrides.getOrDefault(wells.get(i) + "/" + spot, Long.toString(Math.round(signal)));
      }
    }
    String name = group.id() + (group.dilution() > 0 ? " (1:" + group.dilution() + ")" : "");
    String both = String.join(", ", wells);
    for (int i = 0; i < 2; i++) {
      String[] own = signals[i];
      rows.add(
          row(
              i == 0 ? name : "",
              "Pixel Intensity (Replicate " + (i + 1) + ")",
              wells.get(i),
              "NA",
              spot -> own[spot],
              own[analytes.size() + 1]));
    }
    IntFunction<String> mean =
        spot ->
            Stream.of(signals[0][spot], signals[1][spot])
                .filter(cell -> !cell.equals("Masked"))
                .mapToDouble(Double::parseDouble)
                .average()
                .stream()
                .mapToObj(SimulatedPlate::text)
                .findFirst()
                .orElse("Masked");
    rows.add(row("", "Pixel Intensity Average", both, "NA", mean, mean.apply(analytes.size() + 1)));
    if (!qualitative) {
      for (int i = 0; i < 2; i++) {
        String[] own = signals[i];
        rows.add(
            row(
                "",
                "Reduced Concentration (Replicate " + (i + 1) + ")",
                wells.get(i),
                "NA",
                spot -> concentration(group, spot, own[spot]),
                "NA"));
      }
      rows.add(
          row(
              "",
              "Reduced Concentration Average",
              both,
              "NA",
              spot -> concentration(group, spot, mean.apply(spot)),
              "NA"));
      if (group.type().equals("calibrator")) {
        rows.add(
            row(
                "",
                "Theoretical Concentration",
                both,
                "NA",
                spot -> String.format(Locale.ROOT, "%.4f", top(spot) * group.level()),
                "NA"));
      }
    }
  }

  private String concentration(Group group, int spot, String signal) {
    if (signal.equals("Masked")) {
      return signal;
    }
    double share = share(spot, Double.parseDouble(signal));
    double times = top(spot) * Math.max(1, group.dilution());
    if (Double.isNaN(share)) {
      return Double.parseDouble(signal) > 30000 ? "Incalculable High" : "Incalculable Low";
    } else if (!group.type().equals("calibrator") && (share > 1 || share < 1 / 500.0)) {
      return share > 1 ? "> " + text(times) : "< " + text(times / 500);
    }
    return text(share * times);
  }

  private static String text(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  private List<String> row(
      String group,
      String label,
      String well,
      String codes,
      IntFunction<String> cell,
      String reference) {
    List<String> row = new ArrayList<>(List.of(group, label, well, codes));
    IntStream.rangeClosed(1, analytes.size()).mapToObj(cell).forEach(row::add);
    row.add(reference);
    return row;
  }

  public String report() {
    return csv(rows(), ',', "\n");
  }

  /** The export that holds concentrations only. */
  public String shortReport() {
    List<List<String>> rows = new ArrayList<>();
    String name = "";
    for (List<String> row : rows()) {
      if (row.size() > 1 && row.get(1).startsWith("Pixel")) {
        name += row.get(0);
      } else {
        rows.add(Stream.concat(Stream.of(name + row.get(0)), row.stream().skip(1)).toList());
        name = "";
      }
    }
    return csv(rows, ',', "\n");
  }

  /** The export of pixel intensities, with a block for each spot. */
  public List<List<String>> gridRows() {
    Map<String, List<String>> byWell = new HashMap<>();
    rows().stream()
        .filter(row -> row.size() > 1 && row.get(1).startsWith("Pixel Intensity ("))
        .forEach(row -> byWell.put(row.get(2), row));
    List<List<String>> rows = new ArrayList<>();
    for (int spot = 1; spot <= analytes.size() + 1; spot++) {
      String name =
          spot > analytes.size()
              ? "Ref Spot"
              : analytes.get(spot - 1).replaceFirst(" \\([^(]*$", "");
      rows.add(
          Stream.concat(
                  Stream.of(name + " (spot " + spot + ")"),
                  IntStream.rangeClosed(1, 12).mapToObj(Integer::toString))
              .toList());
      for (int row = 1; row <= 8; row++) {
        List<String> cells = new ArrayList<>(List.of(new Well(row, 1).rowLabel()));
        for (int column = 1; column <= 12; column++) {
          List<String> well = byWell.get(new Well(row, column).label());
          cells.add(well == null ? "" : well.get(3 + spot));
        }
        rows.add(cells);
      }
      rows.add(List.of(""));
    }
    return rows;
  }

  public String grid() {
    return csv(gridRows(), ',', "\n");
  }

  public List<List<String>> templateRows() {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("12x8")));
    Map<String, Function<Group, String>> sections = new LinkedHashMap<>();
    sections.put("Group Name", Group::id);
    sections.put("Group Type", Group::type);
    sections.put(
        "Dilution Factor", group -> group.dilution() > 0 ? Integer.toString(group.dilution()) : "");
    List<Group> groups = groups();
    sections.forEach(
        (title, field) -> {
          rows.add(
              Stream.of(
                      Stream.of(""),
                      IntStream.rangeClosed(1, 12).mapToObj(Integer::toString),
                      Stream.of(title))
                  .flatMap(part -> part)
                  .toList());
          for (int row = 0; row < 8; row++) {
            List<String> cells = new ArrayList<>(List.of(String.valueOf((char) ('A' + row))));
            for (int column = 0; column < 12; column++) {
              int index = column / 2 * 8 + row;
              cells.add(index < groups.size() ? field.apply(groups.get(index)) : "");
            }
            rows.add(cells);
          }
        });
    return rows;
  }

  public String template() {
    return csv(templateRows(), ',', "\n");
  }

  public static String csv(List<List<String>> rows, char delimiter, String lineEnd) {
    return rows.stream()
        .map(
            row ->
                row.stream()
                        .map(
                            cell ->
                                cell.indexOf(delimiter) >= 0 || cell.contains("\"")
                                    ? '"' + cell.replace("\"", "\"\"") + '"'
                                    : cell)
                        .collect(joining(String.valueOf(delimiter)))
                    + lineEnd)
        .collect(joining());
  }

  /** A simulated picture of this plate, a little tilted and bent. */
  public byte[] image(int width, String format) throws IOException {
    Plate plate = Fixtures.plate(report());
    return new SimulatedCamera(seed, SimulatedCamera.Layout.GRID, plate.report().analytes().size())
        .frame(width, 0.88, 0.01)
        .lens(1, 0.02)
        .light(1, 0.01, 0.1, 6)
        .shoot(plate, format);
  }
}
