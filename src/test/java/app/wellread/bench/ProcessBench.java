package app.wellread.bench;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.common.Stats;
import app.wellread.assay.Limits;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.Server;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole processes of the packaged jar, timed by GNU time. */
final class ProcessBench {
  private ProcessBench() {}

  private record Cost(double seconds, double megabytes) {}

  private static Cost measure(List<String> command) throws Exception {
    long start = System.nanoTime();
    Tools.Outcome outcome =
        Tools.run(Stream.concat(Stream.of("/usr/bin/time", "-f", "%M"), command.stream()).toList());
    double seconds = (System.nanoTime() - start) / 1e9;
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(outcome.err()).as("no warning, and so no plate left out").hasLineCount(1);
    return new Cost(seconds, Double.parseDouble(outcome.err().strip()) / 1024);
  }

  static void command(Path folder, Path project) throws Exception {
    Map<String, List<String>> commands = new LinkedHashMap<>();
    commands.put("--version", Tools.jar(List.of(), List.of("--version")));
    commands.put(
        "table concentrations",
        Tools.jar(List.of(), List.of("table", "concentrations", project.toString())));
    commands.put(
        "the same by bin/run", List.of("bin/run", "table", "concentrations", project.toString()));
    // The first run makes the class-data archive.
    Tools.run(List.of("bin/run", "--version"));
    for (int pairs : List.of(1, 10)) {
      Path file =
          ProjectBuilder.fullSize(folder.resolve(pairs + ".Q-View"), new SimulatedPlate(1), pairs);
      commands.put(
          "the same on a simulated " + Limits.size(Files.size(file)),
          Tools.jar(List.of(), List.of("table", "concentrations", file.toString())));
    }
    Map<String, List<Cost>> costs = new LinkedHashMap<>();
    for (int round = 0; round < 15; round++) {
      for (Map.Entry<String, List<String>> command : commands.entrySet()) {
        costs
            .computeIfAbsent(command.getKey(), key -> new ArrayList<>())
            .add(measure(command.getValue()));
      }
    }
    costs.forEach(
        (name, runs) ->
            System.out.printf(
                "%-36s median %.2f s, peak %.0f MB%n",
                name,
                new Stats(runs.stream().map(Cost::seconds).toList()).median(),
                new Stats(runs.stream().map(Cost::megabytes).toList()).max()));
  }

  /** The time until the server says that it is ready, by bin/run and so with a library. */
  static void start(Path folder) throws Exception {
    List<Double> seconds = new ArrayList<>();
    for (int round = 0; round < 6; round++) {
      long start = System.nanoTime();
      Server server =
          new Server(
              List.of(Path.of("bin/run").toAbsolutePath().toString()),
              folder,
              "WELLREAD_LIBRARY_DIR=" + folder.resolve("library"));
      seconds.add((System.nanoTime() - start) / 1e9);
      server.close();
    }
    // The first start makes the class-data archive.
    System.out.printf(
        "Ready after %.1f s, at the median of five starts%n",
        new Stats(seconds.subList(1, 6)).median());
  }

  static void study(Path folder, Path project) throws Exception {
    // The first run makes the class-data archive.
    Tools.run(List.of("bin/run", "--version"));
    List<String> same = IntStream.range(0, 38).mapToObj(number -> "S" + number).toList();
    timeWorkbook("200 reports", reports(folder.resolve("own"), 200, SimulatedPlate::new));
    timeWorkbook(
        "200 reports of the same samples",
        reports(
            folder.resolve("same"),
            200,
            seed -> new SimulatedPlate(seed).samples(same.size(), same)));
    System.out.println("From reports of 18 analytes:");
    export(
        folder.resolve("large.xlsx"),
        "report",
        reports(folder.resolve("large"), 400, seed -> new SimulatedPlate(seed).eighteenAnalytes()));
    System.out.println("From copies of the project:");
    List<String> copies = new ArrayList<>();
    while (copies.size() < 200) {
      copies.add(Bench.copy(project, folder, copies.size()).toString());
    }
    for (String format : List.of("report", "xlsx")) {
      export(folder.resolve(format + ".xlsx"), format, copies);
    }
  }

  private static List<String> reports(Path folder, int count, IntFunction<SimulatedPlate> plates)
      throws IOException {
    Files.createDirectory(folder);
    List<String> files = new ArrayList<>();
    for (int plate = 1; plate <= count; plate++) {
      files.add(
          Files.writeString(folder.resolve(plate + ".csv"), plates.apply(plate).report())
              .toString());
    }
    return files;
  }

  private static void timeWorkbook(String title, List<String> files) throws Exception {
    Path workbook = Path.of(files.get(0)).resolveSibling("report.xlsx");
    List<Double> seconds = new ArrayList<>();
    for (int round = 0; round < 5; round++) {
      seconds.add(measure(exportCommand("", workbook, "report", files)).seconds());
    }
    System.out.printf("%s: median %.1f s%n", title, new Stats(seconds).median());
  }

  private static List<String> exportCommand(
      String javaOptions, Path workbook, String format, List<String> files) {
    return Stream.concat(
            Stream.of(
                "env",
                "WELLREAD_JAVA_OPTIONS=" + javaOptions,
                "bin/run",
                "export",
                "--overwrite",
                "--format",
                format,
                "--out",
                workbook.toString()),
            files.stream())
        .toList();
  }

  /** Reports without a preamble can be told apart by their numbers only. */
  static void matching(Path folder) throws Exception {
    int written = 0;
    for (int plates : List.of(200, 2000)) {
      for (; written < plates; written++) {
        String report = new SimulatedPlate(written + 1).report();
        Files.writeString(
            folder.resolve(written + ".csv"), report.substring(report.indexOf("Well Group")));
      }
      Cost cost =
          measure(Tools.jar(List.of("-Xmx4g"), List.of("table", "analytes", folder.toString())));
      System.out.printf("%4d reports without a preamble: %.1f s%n", plates, cost.seconds());
    }
  }

  private static void export(Path workbook, String format, List<String> files) throws Exception {
    Path gc = Path.of(workbook + ".log");
    Cost cost = measure(exportCommand("-Xmx512m -Xlog:gc:file=" + gc, workbook, format, files));
    int heap =
        Pattern.compile("->(\\d+)M")
            .matcher(Files.readString(gc))
            .results()
            .mapToInt(found -> Integer.parseInt(found.group(1)))
            .max()
            .orElse(0);
    System.out.printf(
        "%3d plates, %-6s %.1f s, most heap after a collection %d MB, process %.0f MB, workbook"
            + " %s%n",
        files.size(),
        format,
        cost.seconds(),
        heap,
        cost.megabytes(),
        Limits.size(Files.size(workbook)));
  }
}
