package app.wellread.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** Writes the simulated project behind "Try an example", with a few faults for it to find. */
public final class ExampleProject {
  private ExampleProject() {}

  public static void main(String[] args) throws IOException, SQLException {
    Path folder = Files.createDirectories(Path.of("src/main/resources/example"));
    SimulatedPlate plate =
        new SimulatedPlate(2)
            .intensity("C6", 2, "9400")
            .intensity("F9", 6, "Masked")
            .intensity("D11", 9, "1850");
    new ProjectBuilder(H2Engine.V1_2)
        .report(new SimulatedPlate(2).run("02 Mar 2026 12:40", "SIM-LOT-1", 1))
        .report(plate)
        .image(plate.image(840, "png"))
        .write(folder.resolve("example.Q-View"));
    Files.writeString(folder.resolve("example-template.csv"), plate.template());
    Files.write(folder.resolve("example-study.zip"), Fixtures.zip(study()));
  }

  /** A sample, whose name gives its day and its place on that day's plate. */
  private record Serum(String name) {
    private static final int IL_6 = 2;
    private static final List<Integer> LOWERED_BY_TREATMENT = List.of(1, IL_6, 8);

    int day() {
      return Integer.parseInt(name.substring(4)) / 100;
    }

    int place() {
      return Integer.parseInt(name.substring(4)) % 100;
    }

    int person() {
      return day() == 7 ? 29 + (place() - 1) / 3 : place() + (day() + 1) % 2 * 14;
    }

    int visit() {
      return day() == 7 ? (place() - 1) % 3 : (day() - 1) / 2;
    }

    boolean isTreated() {
      return person() % 2 == 1;
    }

    double level(int spot) {
      double own = Math.pow(10, -1.15 + 0.42 * gaussian(person(), spot));
      double effect =
          isTreated() && LOWERED_BY_TREATMENT.contains(spot) ? Math.pow(0.65, visit()) : 1;
      return own * effect * Math.exp(0.2 * gaussian(day() * 100 + place(), spot));
    }

    String row() {
      double elisa = level(IL_6) * 4000 / 1.1 * Math.exp(0.12 * gaussian(day() * 100 + place(), 0));
      return String.format(
          Locale.ROOT,
          "%s,P%02d,%s,Week %d,%.1f\n",
          name,
          person(),
          isTreated() ? "Treated" : "Placebo",
          4 * visit() + 4,
          elisa);
    }

    private static double gaussian(int number, int spot) {
      return new SplittableRandom(number * 100L + spot).nextGaussian();
    }
  }

  /**
   * Six plates. The controls of the fourth read high, the second has a bad well, and the lot
   * changes. The last four of 32 people are still to be run. The cut-offs are made up.
   */
  private static Map<String, byte[]> study() {
    Map<String, byte[]> files = new TreeMap<>();
    StringBuilder sheet = new StringBuilder("Sample ID,Person,Arm,Visit,IL-6 by ELISA\n");
    for (int day = 1; day <= 6; day++) {
      SimulatedPlate plate =
          new SimulatedPlate(day)
              .project("Simulated study")
              .samples(14, List.of())
              .levels((sample, spot) -> new Serum(sample).level(spot))
              .run(
                  "0" + (day + 1) + " Mar 2026 13:00",
                  day < 6 ? "SIM-LOT-1" : "SIM-LOT-2",
                  day == 4 ? 1.6 : 1);
      files.put(
          "day-" + day + ".csv",
          (day == 2 ? plate.intensity("C6", 2, "24000") : plate).report().getBytes(UTF_8));
      for (int place = 1; place <= 14; place++) {
        sheet.append(new Serum("SIM-" + (day * 100 + place)).row());
      }
    }
    for (int place = 1; place <= 12; place++) {
      sheet.append(new Serum("SIM-" + (700 + place)).row());
    }
    files.put(
        "simulated-analytes.csv",
"""
analyte,name,unit,categories,when,derive,compare
IL-1β,,pg/mL,usual < 400 <= raised,CRP = raised,,
IL-1β,,pg/mL,usual < 200 <= raised,,,
IL-6,,,,,,IL-6 by ELISA
IL-12 (p70),IL-12p70,,,,,
CRP,,mg/L,usual <= 100 < raised,,,
IL-6 to IL-10,,,,,"ratio(IL-6, IL-10)",
"""
            .getBytes(UTF_8));
    files.put("simulated-samples.csv", sheet.toString().getBytes(UTF_8));
    return files;
  }
}
