package app.wellread.bench;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.common.Stats;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a long list, many groups and many conditions cost. */
final class FindingsBench {
  private static final int PLATES = 200;
  private static final int ROUNDS = 3;

  private FindingsBench() {}

  static void run(Path folder) throws Exception {
    Files.write(
        folder.resolve("list.csv"),
        Stream.concat(
                Stream.of("Sample ID,Child,Site"),
                IntStream.range(0, 5000).mapToObj(i -> "K" + i + ",C" + i / 2 + ",S" + i / 1700))
            .toList());
    writeStudy(folder);
    String export = "export plates sheet.csv --format zip --overwrite --out tables.zip";
    Map<String, String> commands = new LinkedHashMap<>();
    commands.put(
        "Planning 5,000 samples",
        "table next_plate list.csv --plan --together Child --balance Site");
    commands.put("The plain export", export);
    commands.put("With 7,600 groups", export + " --group-by Tube");
    commands.put("With 160 conditions", export + " analytes.csv");
    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (Map.Entry<String, String> command : commands.entrySet()) {
        seconds
            .computeIfAbsent(command.getKey(), same -> new ArrayList<>())
            .add(seconds(folder, command.getValue()));
      }
    }
    seconds.forEach(
        (name, all) -> System.out.printf("%-24s median %.1f s%n", name, new Stats(all).median()));
  }

  /**
   * Each analyte has 20 rows of cut-offs, and most of them ask for the category of the analyte
   * before.
   */
  private static void writeStudy(Path folder) throws IOException {
    Path plates = Files.createDirectory(folder.resolve("plates"));
    List<String> sheet = new ArrayList<>(List.of("Sample ID,Tube,Age"));
    for (int plate = 1; plate <= PLATES; plate++) {
      Files.writeString(plates.resolve(plate + ".csv"), new SimulatedPlate(plate).report());
      for (int place = 1; place <= 38; place++) {
        sheet.add("SIM-" + (100 * plate + place) + ",T" + sheet.size() + "," + place);
      }
    }
    Files.write(folder.resolve("sheet.csv"), sheet);
    List<String> rows = new ArrayList<>(List.of("analyte,categories,when"));
    String before = "";
    for (String heading : SimulatedPlate.PANEL) {
      String analyte = heading.substring(0, heading.lastIndexOf(" ("));
      for (int row = 1; row <= 20; row++) {
        rows.add(
            analyte
                + ",low < "
                + (50 + row)
                + " <= high,Age <= "
                + 2 * row
                + (before.isEmpty() || row == 20 ? "" : " and " + before + " = high"));
      }
      before = analyte;
    }
    Files.write(folder.resolve("analytes.csv"), rows);
  }

  private static double seconds(Path folder, String arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("bin/run"));
    Pattern.compile(" ")
        .splitAsStream(arguments)
        .map(
            word ->
                word.contains(".") || word.equals("plates")
                    ? folder.resolve(word).toString()
                    : word)
        .forEach(command::add);
    long start = System.nanoTime();
    Tools.Outcome outcome = Tools.run(command);
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(outcome.err()).doesNotContain("not applied");
    return (System.nanoTime() - start) / 1e9;
  }
}
