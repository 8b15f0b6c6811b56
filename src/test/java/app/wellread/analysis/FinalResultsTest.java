package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.read;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.tables;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.chart.GroupCharts;
import app.wellread.chart.XyChart;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.SimulatedPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.table.Column;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One row for each sample, with the user's stand-ins and their own columns. */
class FinalResultsTest {
  private static StudyAnalysis study() throws IOException {
    Plate good =
        MadeUpPlate.clean()
            .limits(2, 200)
            .group("Low 1 (1:10)", "< 20")
            .group("High 1", "> 200")
            .group("Off", "Incalculable Low")
            .group("Pair", "9", "81")
            .group("Gone", "Masked")
            .group("007", "9")
            .plate()
            .named("good");
    Plate bad =
        MadeUpPlate.clean()
            .group("QC", "200")
            .range("80", "120")
            .group("Lost 10x (1:10)", "30")
            .plate()
            .named("bad");
    return analysis(good, bad);
  }

  private static StudyAnalysis withSheet(byte[] file) throws IOException {
    return study()
        .with(
            FinalOptions.STANDARD.withSamples(
                SampleJoin.bestOf(tables(file, "list").sampleSheets(), study().roster())
                    .orElseThrow(),
                new InputFile("list", "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TEXT  | TEXT   | < 20;> 200;< 2
          LIMIT | LIMIT  | 20;200;2
          HALF  | DOUBLE | 10;400;1
          ZERO  | EMPTY  | 0;;0
          EMPTY | TEXT   | ;> 200;
          """)
  void theUserChoosesWhatStandsForAValueOutOfRange(
      FinalOptions.Below below, FinalOptions.Above above, String cells) throws IOException {
    StudyAnalysis study = study().with(FinalOptions.STANDARD.with(below).with(above));
    assertThat(String.join(";", rows(study, TableName.FINAL_RESULTS, "X (u)")))
        .isEqualTo(cells + ";45;;9;");
  }

  @Test
  void everyMarkAndEveryEmptyCellIsExplained() throws IOException {
    StudyAnalysis study =
        study()
            .with(
                FinalOptions.STANDARD.with(FinalOptions.Below.HALF).with(FinalOptions.Above.EMPTY));
    assertThat(rows(study, TableName.FINAL_RESULTS, "sample_id", "notes"))
        .containsExactly(
            "Low 1|X: Below range, given as half the limit.",
            "High 1|X: Above range, left empty.",
            "Off|X: Below range, given as half the limit. Q-View reported Incalculable Low.",
            "Pair|X (check): The replicates read 9 and 81, a CV of 113.1%.",
            "Gone|X: No number (Masked).",
            "007|",
            "Lost|X (failed): It read 30, and is left empty. This analyte failed on this plate. The"
                + " control QC reads 200; its range is 80 to 120.");
    assertThat(
            TableName.FINAL_RESULTS
                .of(study)
                .rows()
                .map(row -> ((Quantity) row.get(1)).markedText()))
        .containsExactly("10‡", "", "1‡", "! 45*", "", "9", "✕");
    assertThat(study.headline())
        .isEqualTo(
            "2 plates: 1 fails, 1 passes. Check 1 sample: Pair. Repeat 3 samples: Low 1, High 1"
                + " and Gone.");
  }

  @ParameterizedTest
  @ValueSource(chars = {',', ';', '\t', 'x'})
  void aSampleSheetAddsItsColumnsAndNeitherDropsNorDoublesASample(char form) throws IOException {
    List<List<String>> sheet =
        Stream.of(
                "Cohort 4, visit 2",
                "",
                "No.|notes|ID|Dose",
                "1|=1+1|low  1|0,50",
                "2|b|PAIR|1",
                "3|c|Pair|1",
                "4|d|Stranger|2",
                "5|e|007|010",
                "6|f|Lost 10x|3")
            .map(line -> List.of(line.split("\\|", -1)))
            .toList();
    StudyAnalysis study =
        withSheet(
            form == 'x'
                ? Spreadsheets.write(
                    true, new TreeMap<>(Map.of("About", List.of(List.of("007")), "List", sheet)))
                : SimulatedPlate.csv(sheet, form, "\r\n").getBytes(UTF_8));
    assertThat(TableName.FINAL_RESULTS.of(study).columns())
        .extracting(Column::name)
        .containsExactly("sample_id", "No.", "notes (2)", "Dose", "X (u)", "notes", "plate");
    assertThat(rows(study, TableName.FINAL_RESULTS, "sample_id", "notes (2)", "Dose"))
        .containsExactly(
            "Low 1|=1+1|0,50", "High 1||", "Off||", "Pair||1", "Gone||", "007|e|010", "Lost|f|3");
    assertThat(rows(study, TableName.FINAL_RESULTS, "notes"))
        .contains("Not in the sample sheet.")
        .anyMatch(
            notes ->
                notes.endsWith(
                    "In the sample sheet 2 times; left empty where they differ: No. (2 and 3),"
                        + " notes (b and c)."));
    SampleJoin join = study.sampleSheet().orElseThrow();
    assertThat(join.summary())
        .isEqualTo(
            "The column “ID” of list"
                + (form == 'x' ? " (List)" : "")
                + " matches 4 of 7 samples.");
    assertThat(join.problems(9))
        .containsExactly(
            "Samples without a row: High 1, Off and Gone.",
            "Rows without a sample: Stranger.",
            "IDs that come more than once: PAIR.");
    assertThat(
            rows(
                new StudyAnalysis(
                    Fixtures.study(read(bytes(Format.JSON.of(study, Csv.FILE)), "s.json"))),
                TableName.FINAL_RESULTS))
        .isEqualTo(rows(study, TableName.FINAL_RESULTS));
  }

  @Test
  void aSheetWithoutHeadingsLosesNoRowAndAStrangeOneIsNotTaken() throws IOException {
    assertThat(
            rows(
                withSheet("Pair,a\n007,b\n".getBytes(UTF_8)),
                TableName.FINAL_RESULTS,
                "sample_id",
                "Column 2"))
        .contains("Pair|a", "007|b");
    assertThat(
            SampleJoin.bestOf(
                tables("ID,Age\nNobody,4\n".getBytes(UTF_8), "list").sampleSheets(),
                study().roster()))
        .isEmpty();
  }

  @Test
  void theChartSplitsByAColumnAndShowsLimitsAsLimits() throws IOException {
    StudyAnalysis study = withSheet("ID,Arm\nLow 1,b\nHigh 1,a\n007,b\n".getBytes(UTF_8));
    XyChart chart =
        (XyChart)
            GroupCharts.values(
                study.with(study.study().finalOptions().groupedBy("Arm")).finalSheet(),
                study.finalSheet().analytes().get(0));
    assertThat(chart.x().ticks())
        .containsExactly("", "a (n=1)", "b (n=2)", "(not given) (n=2)", "");
    assertThat(chart.series())
        .filteredOn(series -> !series.style().isLine())
        .extracting(
            series ->
                series.name()
                    + " "
                    + Math.round(series.paths().get(0).get(0).x())
                    + " "
                    + series.paths().get(0).get(0).y())
        .containsExactlyInAnyOrder(
            "Sample 2 9.0",
            "Below range, drawn at the limit 2 20.0",
            "Above range, drawn at the limit 1 200.0",
            "To check 3 45.0");
  }
}
