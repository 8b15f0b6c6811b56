package app.wellread.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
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

  /**
   * Six plates. The controls of the fourth read high, the second has a bad well, and the lot
   * changes. The cut-offs are made up.
   */
  private static Map<String, byte[]> study() {
    Map<String, byte[]> files = new TreeMap<>();
    StringBuilder sheet = new StringBuilder("Subject,Arm,Visit\n");
    for (int day = 1; day <= 6; day++) {
      SimulatedPlate plate =
          new SimulatedPlate(day)
              .project("Simulated study")
              .samples(14, List.of())
              .run(
                  "0" + (day + 1) + " Mar 2026 13:00",
                  day < 6 ? "SIM-LOT-1" : "SIM-LOT-2",
                  day == 4 ? 1.6 : 1);
      files.put(
          "day-" + day + ".csv",
          (day == 2 ? plate.intensity("C6", 2, "9400") : plate).report().getBytes(UTF_8));
      for (int sample = 1; sample <= 14; sample++) {
        sheet.append(
            "SIM-"
                + (day * 100 + sample)
                + (sample % 2 == 0 ? ",Placebo" : ",Treated")
                + ",Week "
                + (day + 1) / 2 * 4
                + "\n");
      }
    }
    files.put(
        "simulated-analytes.csv",
"""
analyte,name,unit,categories,when
IL-1β,,pg/mL,usual < 400 <= raised,CRP = raised
IL-1β,,pg/mL,usual < 200 <= raised,
IL-12 (p70),IL-12p70,,,
CRP,,mg/L,usual <= 100 < raised,
"""
            .getBytes(UTF_8));
    files.put("simulated-samples.csv", sheet.toString().getBytes(UTF_8));
    return files;
  }
}
