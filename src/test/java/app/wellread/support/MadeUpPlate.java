package app.wellread.support;

import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A made-up report of the one analyte X, written cell by cell. Its signals lie exactly on the curve
 * 60000 - 59900 / (1 + x / 27), so every answer can be worked out on paper.
 */
public final class MadeUpPlate {
  private final List<String> preamble = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();
  private boolean falls;
  private int groups;

  /** Seven levels from 243 down to 1/3, which Q-View reads back exactly. */
  public static MadeUpPlate clean() {
    return new MadeUpPlate().levels("100 100,".repeat(7));
  }

  /** A competitive assay. Call it before anything else. */
  public MadeUpPlate falling() {
    falls = true;
    return this;
  }

  public MadeUpPlate field(String line) {
    preamble.add(line + "\n");
    return this;
  }

  public MadeUpPlate limits(double lloq, double uloq) {
    rows.add(
        0,
        "Lot,Lower Limit of Quantification,,,"
            + lloq
            + "\n,Upper Limit of Quantification,,,"
            + uloq);
    return this;
  }

  /**
   * The calibrators, from 243 down in threefold steps, in columns 1 and 2. Commas part the levels.
   * Each well is the percent that Q-View reads back, or M for masked, or S for saturated.
   */
  public MadeUpPlate levels(String recoveries) {
    List<String> levels = Pattern.compile("\\s*,\\s*").splitAsStream(recoveries).toList();
    for (int i = 0; i < levels.size(); i++) {
      double nominal = 243 / Math.pow(3, i);
      List<String> cells =
          Pattern.compile(" ")
              .splitAsStream(levels.get(i))
              .map(well -> calibrator(well, nominal))
              .toList();
      add("Cal " + (i + 1), i, 1, cells);
      rows.add(",Theoretical Concentration,,," + nominal);
    }
    return this;
  }

  private String calibrator(String well, double nominal) {
    return switch (well) {
      case "M" -> "Masked@Masked";
      case "S" -> "900@65535";
      default -> nominal * Double.parseDouble(well) / 100 + "@" + signal(nominal);
    };
  }

  /**
   * The next group, in A3 and A4, then B3 and B4, and so on. A cell is a concentration, with
   * {@code @signal} after it unless the signal follows from the curve. Either may be left empty.
   */
  public MadeUpPlate group(String name, String... cells) {
    add(name, groups % 8, 3 + groups / 8 * 3, List.of(cells));
    groups++;
    return this;
  }

  /** The range of the control that was added last. */
  public MadeUpPlate range(String low, String high) {
    return line(",Assay Control Range Low,,," + low).line(",Assay Control Range High,,," + high);
  }

  public MadeUpPlate line(String text) {
    rows.add(text);
    return this;
  }

  private void add(String name, int row, int column, List<String> cells) {
    double dilution = name.contains("(1:") ? Double.parseDouble(name.replaceAll(".*:|\\)", "")) : 1;
    for (int i = 0; i < cells.size(); i++) {
      String[] parts = cells.get(i).split("@", -1);
      String number = parts[0].replaceAll("[<> ]", "");
      String signal =
          parts.length > 1
              ? parts[1]
              : number.matches("[\\d.]+")
                  ? Double.toString(signal(Double.parseDouble(number) / dilution))
                  : "";
      String place = " (Replicate " + (i + 1) + ")," + new Well(row + 1, column + i) + ",,";
      rows.add((i == 0 ? name : "") + ",Reduced Concentration" + place + parts[0]);
      rows.add(",Pixel Intensity" + place + signal);
    }
  }

  public double signal(double concentration) {
    double rising = 60000 - 59900 / (1 + concentration / 27);
    return falls ? 60100 - rising : rising;
  }

  public String text() {
    return String.join("", preamble) + Fixtures.report("X (u)", rows.toArray(String[]::new));
  }

  public Plate plate() throws IOException {
    return Fixtures.plate(text());
  }

  /** The report without the rows of one statistic, such as "Reduced Concentration". */
  public Plate without(String statistic) throws IOException {
    return Fixtures.plate(text().replaceAll("(?m)," + statistic + ".*", ""));
  }
}
