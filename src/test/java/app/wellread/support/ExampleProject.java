package app.wellread.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;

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
        .image(ProjectBuilder.image(960, "png", 2))
        .write(folder.resolve("example.Q-View"));
    Files.writeString(folder.resolve("example-template.csv"), plate.template());
  }
}
