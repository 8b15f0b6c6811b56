package app.wellread.export;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.edited;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.Version;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.support.Tools;
import app.wellread.table.TableName;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.PaneInformation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportWorkbookTest {
  @TempDir Path folder;

  private static StudyAnalysis study() throws IOException {
    Plate plate =
        MadeUpPlate.clean()
            .field("Project: Week 9")
            .limits(2, 200)
            .group("QC", "100", "100")
            .range("80", "120")
            .group("007", "9.50")
            .group("=1+1", "< 2")
            .group("Pair", "9", "81")
            .group("Fixed", "9", "81")
            .group("Top", "> 200")
            .plate();
    return analysis(
            edited(plate, "exclude;E3;;;;=HYPERLINK(1)")
                .withFiles(List.of(new InputFile("plate.csv", "abc123"))))
        .with(FinalOptions.STANDARD.with(FinalOptions.Below.HALF).with(FinalOptions.Above.LIMIT));
  }

  @Test
  void holdsNumbersAsNumbersAndTextAsText() throws IOException {
    Map<String, List<List<Object>>> sheets =
        Spreadsheets.read(bytes(Format.REPORT.of(study(), Csv.FILE)));
    assertThat(sheets.keySet())
        .containsExactly(
            "Results",
            "Summary",
            "Replicates",
            "Plate map",
            "Curves",
            "Run again",
            "Record",
            "final_long");
    assertThat(sheets.get("Results").stream().map(row -> row.subList(0, 2)))
        .containsSequence(
            List.of("Sample", "X\n(u)"),
            List.of("007", 9.5),
            List.of("=1+1", 1.0),
            List.of("Pair", 45.0),
            List.of("Fixed", 81.0),
            List.of("Top", 200.0));
    assertThat(sheets.get("Results").toString())
        .contains(
            "Results: plate (Week 9)",
            "Pass: The curve passes. Check 1 sample: Pair.",
            "below range is given as half the limit");
    assertThat(sheets.get("Summary").toString())
        .contains(
            "[Check, Pair: replicates disagree, The replicates read 9 and 81",
            "[Control, QC, In range. X 100* (80 to 120)]")
        .containsSubsequence(
            "Verdicts",
            "Controls",
            "Rejected, excluded and accepted",
            "Left to review",
            "To repeat");
    assertThat(sheets.get("Replicates"))
        .contains(
            Arrays.asList("Pair", "Sample", null, "D4", 81.0),
            Arrays.asList("Pair", "Sample", null, "CV", 113.1));
    assertThat(sheets.get("Plate map").toString())
        .contains("[D, Cal 4\ncalibrator, Cal 4\ncalibrator, ! Pair\nneat", "⊘ Fixed");
    assertThat(sheets.get("Curves").get(3))
        .startsWith("X", "Pass", "Q-View's", 1 / 3.0, 243.0, "u", 100.0);
    assertThat(sheets.get("Run again").stream().map(row -> row.get(0)))
        .endsWith("Sample", "Pair", "Top");
    assertThat(sheets.get("Record").toString())
        .contains(
            "[Excluded E3, =HYPERLINK(1)",
            "[plate.csv, abc123",
            Version.NUMBER,
            "Levels that must pass, 6");
  }

  @Test
  void marksAreInTheCellsAndEachPageHasItsHeadingsAndNames() throws IOException {
    try (XSSFWorkbook workbook =
        new XSSFWorkbook(new ByteArrayInputStream(bytes(Format.REPORT.of(study(), Csv.FILE))))) {
      XSSFSheet results = workbook.getSheet("Results");
      assertThat(
              IntStream.rangeClosed(5, 9)
                  .mapToObj(
                      row -> results.getRow(row).getCell(1).getCellStyle().getDataFormatString()))
          .containsExactly("0.00", "0\"‡\"", "\"! \"0\"*\"", "0\"†\"", "0\"‡\"");
      assertThat(results.getPaneInformation())
          .extracting(
              PaneInformation::getVerticalSplitPosition,
              PaneInformation::getHorizontalSplitPosition)
          .containsExactly((short) 1, (short) 5);
      assertThat(results.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A5:D10");
      assertThat(
              List.of(
                  results.getRepeatingRows().formatAsString(),
                  results.getRepeatingColumns().formatAsString()))
          .containsExactly("5:5", "A:A");
    }
  }

  @Test
  void rReadsTheFinalResultsAsNumbers() throws Exception {
    Files.write(folder.resolve("x.rds"), bytes(Format.RDS.of(study(), Csv.FILE)));
    Files.write(
        folder.resolve("x.csv"),
        bytes(out -> Csv.EXACT.write(TableName.FINAL_RESULTS.of(study()), out)));
    assertThat(
            Tools.r(
                folder,
                "for (x in list(attr(readRDS('x.rds'), 'wellread')$final_results,"
                    + " read.csv('x.csv'))) writeLines(paste(class(x[[2]]), sum(x[[2]])))"))
        .containsExactly("numeric 336.5", "numeric 336.5");
  }
}
