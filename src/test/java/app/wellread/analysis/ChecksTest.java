package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.WellType;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Tools;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksTest {
  @TempDir Path folder;

  @Test
  void aGoodPlateIsQuiet() throws IOException {
    Assessment assessed = new Assessment(plate(new SimulatedPlate(1).eighteenAnalytes().report()));
    assertThat(assessed.findings()).isEmpty();
    assertThat(new StudyAnalysis(Study.of(assessed.plate())).verdict(assessed).level())
        .isEqualTo(Verdict.Level.PASS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          S     | Pixel Intensity       | 1000,9000   | 1329,9000  | ''               | ''
          S     | Pixel Intensity       | 1000,9000   | 1330,9000  | replicate_cv     | A1, A2
          S     | Pixel Intensity       | 65535,9000  | 65534,9000 | saturated        | A1
          S     | Pixel Intensity       | 1000,9000   | Masked,9000| masked           | A2
          S     | Pixel Intensity       | 1000,4999   | 1000,5000  | reference_spot   | A1
          S     | Reduced Concentration | 10,NA       | 20,NA      | concentration_cv | A1, A2
          S     | Reduced Concentration | 10,NA       | < 1,NA     | ''               | ''
          Cal 1 | Reduced Concentration | 0.1,NA      | 0.9,NA     | ''               | ''
          QC    | Reduced Concentration | 61,NA       | 63,NA      | control_range    | A1, A2
          QC    | Reduced Concentration | < 1,NA      | < 1,NA     | control_range    | A1, A2
          QC    | Reduced Concentration | 59,NA       | 61,NA      | ''               | ''
          Blank | Reduced Concentration | 2,NA        | 2.1,NA     | high_blank       | A1, A2
          Blank | Reduced Concentration | < 1,NA      | < 1,NA     | ''               | ''
          """)
  void eachCheckFiresPastItsLimitOnly(
      String name, String label, String first, String second, String check, String wells)
      throws IOException {
    Plate plate =
        plate(
            report(
                "X (u),Ref Spot (N/A)",
                "Assay,Assay Control Range Low,,,40,5000",
                ",Assay Control Range High,,,60,65535",
                "Lot,Lower Limit of Quantification,,,1,NA",
                name + "," + label + " (Replicate 1),A1,," + first,
                "," + label + " (Replicate 2),A2,," + second));
    assertThat(
            rows(plate, TableName.FINDINGS, "severity", "check", "well").stream()
                .filter(row -> !row.startsWith("note"))
                .map(row -> row.substring(row.indexOf('|') + 1)))
        .containsExactlyElementsOf(check.isEmpty() ? List.of() : List.of(check + "|" + wells));
  }

  @Test
  void aBlankAsBrightAsTheLowestCalibratorIsHigh() throws IOException {
    Plate plate =
        plate(
            new SimulatedPlate(1)
                .intensity("H1", 2, "900")
                .intensity("H2", 2, "910")
                .report()
                .replace(
                    "Cal 3,Pixel Intensity (Replicate 1),C1,NA",
                    "Cal 3,Pixel Intensity (Replicate 1),C1,MO1"));
    assertThat(rows(plate, TableName.FINDINGS, "check", "well", "analyte"))
        .containsExactlyInAnyOrder("high_blank|H1, H2|IL-6", "error_code|C1|");
    assertThat(rows(plate, TableName.VERDICTS, "analyte", "verdict"))
        .contains("IL-6|look", "IL-8|pass");
  }

  @Test
  void theSummaryIsRs() throws Exception {
    Plate plate = plate(new SimulatedPlate(1).analytes(List.of("X (u)")).report());
    List<String> r =
        Tools.r(
            folder,
            "x <- c("
                + plate.groups(WellType.SAMPLE).stream()
                    .flatMap(group -> group.rows().stream().limit(2))
                    .map(row -> row.readings().get(0).raw())
                    .collect(joining(","))
                + "); cat(sprintf('%.17g', c(length(x), mean(x), sd(x), sd(x) / mean(x), min(x),"
                + " max(x))), sep = '\\n"
                + "')");
    List<Object> ours =
        TableName.SUMMARY
            .of(analysis(plate))
            .rows()
            .filter(row -> row.get(0).equals("sample"))
            .findFirst()
            .orElseThrow();
    IntStream.range(0, 6)
        .forEach(
            i ->
                assertThat(((Number) ours.get(3 + i)).doubleValue())
                    .isCloseTo(Double.parseDouble(r.get(i)), withinPercentage(1e-10)));
  }
}
