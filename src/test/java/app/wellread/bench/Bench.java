package app.wellread.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * What bin/bench runs: a benchmark's name, and optionally a project in place of the simulated one.
 */
public final class Bench {
  private Bench() {}

  public static void main(String[] args) throws Exception {
    Path folder = Files.createTempDirectory("wellread-bench");
    try {
      Path project =
          args.length > 1
              ? Path.of(args[1]).toAbsolutePath()
              : ProjectBuilder.fullSize(
                  folder.resolve("full-size.Q-View"), new SimulatedPlate(1), 1);
      switch (args.length == 0 ? "" : args[0]) {
        case "read" ->
            new Runner(
                    new OptionsBuilder()
                        .include(ReadBenchmark.class.getName())
                        .param("project", project.toString())
                        .build())
                .run();
        case "checks" ->
            new Runner(new OptionsBuilder().include(ChecksBenchmark.class.getName()).build()).run();
        case "command" -> ProcessBench.command(folder, project);
        case "start" -> ProcessBench.start(folder);
        case "study" -> ProcessBench.study(folder, project);
        case "matching" -> ProcessBench.matching(Files.createDirectory(folder.resolve("reports")));
        case "findings" -> FindingsBench.run(folder);
        case "browser" -> BrowserBench.run(folder, project);
        case "library" -> LibraryBench.run(folder.resolve("library"));
        case "load" -> LoadBench.run(folder, project);
        default ->
            throw new IllegalArgumentException(
                "Usage: bin/bench"
                    + " read|checks|command|start|study|matching|findings|browser|load|library"
                    + " [PROJECT]");
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  /** A copy whose plate has another name of the same length, so that it is a plate of its own. */
  static Path copy(Path project, Path folder, int number) throws IOException {
    return Files.writeString(
        folder.resolve("plate-" + number + ".Q-View"),
        Files.readString(project, ISO_8859_1)
            .replace("Plate: Plate 1", "Plate: " + plateName(number)),
        ISO_8859_1);
  }

  static String plateName(int number) {
    return String.format(Locale.ROOT, "Pl%05d", number);
  }
}
