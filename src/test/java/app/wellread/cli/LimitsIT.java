package app.wellread.cli;

import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.unzip;
import static app.wellread.support.Fixtures.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Geometry;
import app.wellread.assay.Well;
import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Tools;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The packaged jar on a 256 MB heap, just past each limit and just inside the largest. */
class LimitsIT {
  private static final String ROW = "S,Pixel Intensity,A1,,1";

  @TempDir Path folder;

  static Stream<Arguments> pastALimit() throws IOException {
    Map<String, byte[]> bomb = unzip(Spreadsheets.write(true, Map.of("S", List.of(List.of("x")))));
    bomb.put("xl/worksheets/sheet1.xml", new byte[60 << 20]);
    return Stream.of(
        Arguments.of(
            "the limit is 8 MB", report("X (u)", (ROW + "\n").repeat(400_000)).getBytes(UTF_8)),
        Arguments.of("50000 rows", report("X (u)", (ROW + "\n").repeat(60_000)).getBytes(UTF_8)),
        Arguments.of(
            "500000 cells",
            report("X (u),".repeat(100), (ROW + ",1".repeat(100) + "\n").repeat(30_000))
                .getBytes(UTF_8)),
        Arguments.of(
            "16384 columns", report("X (u)", ROW + ",1".repeat(3_000_000)).getBytes(UTF_8)),
        Arguments.of("200 analytes", report("X (u),".repeat(201), ROW).getBytes(UTF_8)),
        Arguments.of(
            "2000 well groups",
            report("X (u)", IntStream.range(0, 2001).mapToObj(i -> i + ROW).toArray(String[]::new))
                .getBytes(UTF_8)),
        Arguments.of(
            "the limit is 1 MB", (",1,Group Name\nA," + "x".repeat(2 << 20)).getBytes(UTF_8)),
        Arguments.of("expanded workbook is over the limit of 50 MB", zip(bomb)));
  }

  private Tools.Outcome run(String... arguments) throws IOException, InterruptedException {
    return Tools.run(Tools.jar(List.of("-Xmx256m", "-XX:TieredStopAtLevel=1"), List.of(arguments)));
  }

  private void assertRefused(Tools.Outcome outcome, String message) {
    assertThat(outcome.exit()).isEqualTo(1);
    assertThat(outcome.err()).contains(message).hasLineCount(1);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pastALimit")
  void isRefusedInOneLine(String message, byte[] file) throws Exception {
    assertRefused(run("summary", Files.write(folder.resolve("file"), file).toString()), message);
  }

  @Test
  void aProjectOver512Megabytes() throws Exception {
    try (RandomAccessFile sparse = new RandomAccessFile(folder.resolve("big").toFile(), "rw")) {
      sparse.setLength(600L << 20);
    }
    assertRefused(
        run("summary", folder.resolve("big").toString()),
        "This file is 600 MB; the limit is 512 MB.");
  }

  @Test
  void lobsThatExpandTooFar() throws Exception {
    byte[] image = Arrays.copyOf("II*\0".getBytes(UTF_8), 257 << 20);
    Path project =
        new ProjectBuilder(H2Engine.V1_2)
            .storedAs("REPORTHISTORY", "CLOB", "LZF")
            .report(new SimulatedPlate(1))
            .image(image)
            .then("UPDATE REPORTHISTORY SET BODY = CONCAT(BODY, REPEAT('x', 9000000))")
            .write(folder.resolve("p"));
    assertRefused(run("summary", project.toString()), "a report is over the limit of 8 MB");
    assertThat(
            run("images", project.toString(), "--out", folder.resolve("images").toString()).err())
        .contains("an expanded LOB is over the limit of 256 MB");
  }

  @Test
  void theLargestReportFitsAndLibrariesKeepOutOfTheOutput() throws Exception {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                Stream.concat(
                        Stream.of("Well Group", "Statistic", "Well", "Error Codes"),
                        IntStream.range(0, 200).mapToObj(i -> "X" + i + " (u)"))
                    .toList()));
    for (Well well : new Geometry(16, 24).wells()) {
      Stream.of("Pixel Intensity", "Reduced Concentration", "A", "B", "C", "D")
          .forEach(
              label ->
                  rows.add(
                      Stream.concat(
                              Stream.of("S" + well, label, well.label(), ""),
                              IntStream.range(0, 200).mapToObj(i -> (i + well.row()) + ".125"))
                          .toList()));
    }
    Path text = Files.writeString(folder.resolve("large.csv"), SimulatedPlate.csv(rows, ',', "\n"));
    assertThat(
            run(
                "export",
                text.toString(),
                "--format",
                "xlsx",
                "--out",
                folder.resolve("out.xlsx").toString()))
        .isEqualTo(new Tools.Outcome(0, "", ""));
    Path workbook =
        Files.write(
            folder.resolve("small.xlsx"),
            Spreadsheets.write(true, Map.of("S", rows.subList(0, 2))));
    assertThat(run("table", "well_groups", workbook.toString()).out())
        .startsWith("well_group,")
        .hasLineCount(2);
    assertThat(
            run(
                "plot",
                "plate_map",
                workbook.toString(),
                "--dpi",
                "1200",
                "--out",
                folder.resolve("out.png").toString()))
        .isEqualTo(new Tools.Outcome(0, "", ""));
    assertThat(
            run(
                "export",
                workbook.toString(),
                "--format",
                "pdf",
                "--out",
                folder.resolve("out.pdf").toString()))
        .isEqualTo(new Tools.Outcome(0, "", ""));
  }
}
