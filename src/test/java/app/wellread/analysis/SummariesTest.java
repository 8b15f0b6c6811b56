package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.bytes;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.singles;
import static app.wellread.support.Fixtures.withSheets;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import app.wellread.analysis.common.Units;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import app.wellread.chart.Axis;
import app.wellread.chart.Figure;
import app.wellread.chart.GroupCharts;
import app.wellread.chart.XyChart;
import app.wellread.export.Csv;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Tools;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The summaries by group, against R's quantile and prop.test, and their figures. */
class SummariesTest {
  private static StudyAnalysis grouped(StudyAnalysis study) {
    return study.with(study.study().finalOptions().groupedBy("site"));
  }

  private static List<Double> numbers(List<String> rows) {
    return rows.stream()
        .flatMap(row -> Arrays.stream(row.strip().split("[| ]", -1)))
        .map(Double::valueOf)
        .toList();
  }

  @Test
  void quantilesAndIntervalsAreRs(@TempDir Path folder) throws Exception {
    Random random = new Random(7);
    List<String> samples =
        IntStream.range(0, 41)
            .mapToObj(i -> "S" + i + "," + (1 + random.nextInt(9999)) / 100.0)
            .toList();
    String sheet =
        IntStream.range(0, 41)
            .mapToObj(i -> "/S" + i + "," + (i == 0 ? "a" : i < 3 ? "b" : i < 17 ? "c" : "d"))
            .collect(joining("", "ID,Site", ""));
    StudyAnalysis study =
        grouped(
            withSheets(
                analysis(singles("X (u)", samples.toArray(String[]::new))),
                sheet,
                "X;;;low < 40 <= high"));
    Files.write(
        folder.resolve("final.csv"),
        bytes(out -> Csv.EXACT.write(TableName.FINAL_RESULTS.of(study), out)));
    List<Double> expected =
        numbers(
            Tools.r(
                folder,
"""
d <- read.csv('final.csv'); options(digits = 15, warn = -1)
for (x in split(d[[3]], d$Site)) cat(quantile(x, c(0.5, 0.25, 0.75)), '\\n')
for (x in split(d[[3]], d$Site)) for (k in c(sum(x < 40), sum(x >= 40)))
  cat(k, 100 * k / length(x), 100 * prop.test(k, length(x), correct = FALSE)$conf.int, '\\n')
"""));
    List<String> ours = new ArrayList<>(rows(study, TableName.GROUP_SUMMARY, "median", "q1", "q3"));
    ours.addAll(rows(study, TableName.CATEGORY_SUMMARY, "n", "percent", "ci_low", "ci_high"));
    assertThat(numbers(ours))
        .hasSize(44)
        .zipSatisfy(expected, (our, theirs) -> assertThat(our).isCloseTo(theirs, within(1e-7)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
"""
< 1/2/3/4/> 9 ; 5|1|1|0|3|2|4
< 1/< 1/4     ; 3|2|0|0|< 1|< 1|2 to 2.5
2/> 8/> 8     ; 3|0|2|0|> 8|> 5|> 8
1/2/< 10/5    ; 4|1|0|0|1.5 to 3.5|0.75 to 1.75|2.75 to 6.25
Masked        ; 0|0|0|1|||
""")
  void aQuantileThatDependsOnLimitsIsGivenAsItsBounds(String cells, String expected)
      throws IOException {
    String[] values = cells.split("/", -1);
    Plate plate =
        singles(
            "X (u)",
            IntStream.range(0, values.length)
                .mapToObj(i -> "S" + i + "," + values[i])
                .toArray(String[]::new));
    assertThat(
            rows(
                plate,
                TableName.GROUP_SUMMARY,
                "n",
                "n_below",
                "n_above",
                "n_missing",
                "median",
                "q1",
                "q3"))
        .containsExactly(expected);
  }

  private static StudyAnalysis mixed() throws IOException {
    Plate plate =
        edited(
            MadeUpPlate.clean()
                .limits(1, 243)
                .group("Wide", "10", "90")
                .group("Fine", "20")
                .group("Faint (1:10)", "< 10")
                .group("Gone", "9")
                .group("Out", "9")
                .group("Alone", "200")
                .plate(),
            "reject;;Gone",
            "exclude;;Out");
    Plate failed =
        MadeUpPlate.clean()
            .group("Bad", "9")
            .group("QC", "9")
            .range("80", "120")
            .plate()
            .named("failed");
    return grouped(
        withSheets(
            analysis(plate, failed),
            "ID,Site/Wide,N/Fine,n/Faint,N/Gone,N/Out,N/Bad,N",
            "X;;;low < 5 <= high"));
  }

  @Test
  void whatIsSetAsideIsMissingAndWhatIsToCheckIsCounted() throws IOException {
    assertThat(
            rows(mixed(), TableName.GROUP_SUMMARY, "group", "n", "n_missing", "median", "n_check"))
        .containsExactly("N|3|3|20|1", "(not given)|1|0|200|0");
    assertThat(
            rows(
                mixed(),
                TableName.CATEGORY_SUMMARY,
                "group",
                "category",
                "n",
                "percent",
                "n_check"))
        .containsExactly(
            "N|low|0|0|0",
            "N|high|2|100|1",
            "N|indeterminate|1||0",
            "(not given)|low|0|0|0",
            "(not given)|high|1|100|0");
  }

  @ParameterizedTest
  @CsvSource({
    "TEXT,10,the limit",
    "HALF,5,half the limit",
    "SQRT2,7.0710678118655,the limit over √2"
  })
  void theFigureDrawsALimitAtItsStandIn(FinalOptions.Below below, double height, String words)
      throws IOException {
    StudyAnalysis study = mixed().with(mixed().study().finalOptions().with(below));
    XyChart chart =
        (XyChart) GroupCharts.values(study.finalSheet(), study.finalSheet().analytes().get(0));
    assertThat(chart.x().ticks()).contains("N (n=3)");
    assertThat(chart.y().kind()).isEqualTo(Axis.Kind.LOG);
    assertThat(chart.series())
        .extracting(XyChart.Series::name, series -> series.paths().get(0).get(0).y())
        .contains(
            tuple("Below range, drawn at " + words, height),
            tuple("Cut-off", 5.0),
            tuple("To check", 50.0),
            tuple("Limit of the range", 1.0));
  }

  @Test
  void aCategoryLooksTheSameInEveryPanel() throws IOException {
    StudyAnalysis study =
        withSheets(
            analysis(singles("A (u),B (u)", "S,1,1")),
            "",
            "A;;;low < 5 <= normal",
            "B;;;normal < 5 <= high");
    FinalSheet sheet = study.finalSheet();
    assertThat(
            Figure.Name.CATEGORIES.of(study, sheet.analytes()).panels().stream()
                .flatMap(chart -> ((XyChart) chart).series().stream())
                .filter(series -> !series.name().isEmpty())
                .map(series -> series.name() + " " + series.style())
                .distinct())
        .containsExactly("low CIRCLE", "normal SQUARE", "high TRIANGLE");
  }

  @Test
  void theFormOffersOnlyUnitsThatCanBeReached() {
    assertThat(Units.reachableFrom("ng/ml"))
        .contains("µg/L", "mg/L")
        .noneMatch(unit -> unit.contains("mol") || unit.contains("IU"));
  }
}
