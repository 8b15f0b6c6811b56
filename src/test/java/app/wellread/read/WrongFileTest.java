package app.wellread.read;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.read;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.zip;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.support.H2Engine;
import app.wellread.support.ProjectBuilder;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WrongFileTest {
  @TempDir Path folder;

  static Stream<Arguments> files() throws IOException {
    byte[] lock = Arrays.copyOf(("\4User" + " ".repeat(50)).getBytes(US_ASCII), 165);
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    byte[] workbook = Spreadsheets.write(true, Map.of("S", List.of(List.of("hello"))));
    StudyAnalysis study = analysis(plate(new SimulatedPlate(1).samples(0, List.of()).report()));
    return Stream.of(
        Arguments.of("%PDF-1.7".getBytes(US_ASCII), "a PDF"),
        Arguments.of(ProjectBuilder.image(60, "png", 1), "an image"),
        Arguments.of(ProjectBuilder.image(60, "tiff", 1), "an image"),
        Arguments.of(zip(Map.of("a.txt", new byte[1])), "a zip archive"),
        Arguments.of(lock, "lock file"),
        Arguments.of(new byte[0], "an empty file"),
        Arguments.of(noise, "a binary file"),
        Arguments.of("a,b\n1,2\n".getBytes(US_ASCII), "neither a report"),
        Arguments.of(workbook, "a workbook with neither"),
        Arguments.of(Arrays.copyOf(workbook, 900), "damaged"),
        Arguments.of("{\"a\":1}".getBytes(US_ASCII), "Wellread did not save"),
        Arguments.of("{\"format_version\":99}".getBytes(US_ASCII), "newer Wellread"),
        Arguments.of("{\"format_version\":1}".getBytes(US_ASCII), "plates is missing"),
        Arguments.of("<!DOCTYPE html>".getBytes(US_ASCII), "a web page"),
        Arguments.of(bytes(Format.XLSX.of(study, Csv.FILE)), "that Wellread wrote"),
        Arguments.of(bytes(Format.ZIP.of(study, Csv.FILE)), "that Wellread wrote"),
        Arguments.of(
            bytes(out -> Csv.EXCEL.write(TableName.CONCENTRATIONS.of(study), out)),
            "that Wellread wrote"),
        Arguments.of(bytes(Format.RDS.of(study, Csv.FILE)), "R data"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("files")
  void saysWhatItIs(byte[] file, String what) {
    assertThatThrownBy(() -> read(file, "x.Q-View"))
        .isInstanceOf(ReadException.class)
        .hasMessageStartingWith("x.Q-View: ")
        .hasMessageContaining(what);
  }

  @Test
  void diagnosticsHoldStructureAndNoSecret() throws Exception {
    SimulatedPlate simulated =
        new SimulatedPlate(1)
            .project("SECRET study")
            .samples(2, List.of("SECRET-A", "7700112233"))
            .intensity("C3", 1, "43210");
    Path project =
        new ProjectBuilder(H2Engine.V1_2).report(simulated).write(folder.resolve("SECRET.Q-View"));
    assertThat(PlateReader.diagnose(project))
        .contains(
            "build 147",
            "REPORTHISTORY (ID, CREATED, BODY): 1 rows",
            "statistic Pixel Intensity (Replicate 1): 12 rows",
            "header adds up",
            "Reading finished");
    String whole = Files.readString(project, ISO_8859_1);
    List<String> files =
        List.of(
            whole,
            whole.substring(0, 9000),
            whole.replace("project.info", "SECRET1.info"),
            simulated.template(),
            "SECRET,43210",
            report("SECRET (u)", "SECRET,7700112233 SECRET,Pixel Intensity,A1,,43210"),
            report("X (u)", "SECRET,Pixel Intensity,A1,,\"43,210\""),
            report("X (u)", "\"SECRET,Pixel Intensity"),
            "{\"format_version\":1,\"SECRET\":SECRET}");
    for (String file : files) {
      assertThat(PlateReader.diagnose(Files.writeString(project, file, ISO_8859_1)))
          .contains("Reading ")
          .doesNotContain(
              "SECRET", "7700112233", "43210", "43,210", "Simulated", "SIM-LOT", "IL-6");
    }
  }
}
