package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.singles;
import static app.wellread.support.Fixtures.withSheets;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.wellread.assay.FinalOptions;
import app.wellread.assay.Grouping;
import app.wellread.chart.Figure;
import app.wellread.chart.XyChart;
import app.wellread.support.Fixtures;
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

/** Geometric means, changes between visits, another assay and the assay's own summary. */
class FindingsTest {
  private static final Grouping OVER_VISITS = Grouping.NONE.following("Person", "Visit");

  private static StudyAnalysis study(String sheet, Grouping grouping, String... samples)
      throws IOException {
    StudyAnalysis study = withSheets(analysis(singles("X (u)", samples)), sheet, "X;;;;;;ELISA");
    return new StudyAnalysis(
        Fixtures.reopened(study.study().with(study.study().finalOptions().with(grouping))));
  }

  private static List<Double> numbers(List<String> rows) {
    return rows.stream()
        .flatMap(row -> Arrays.stream(row.strip().split("[| ]", -1)))
        .map(Double::valueOf)
        .toList();
  }

  @Test
  void meansChangesAndAgreementAreRs(@TempDir Path folder) throws Exception {
    Random random = new Random(3);
    List<String> lines =
        IntStream.range(0, 36)
            .mapToObj(
                i ->
                    "S"
                        + i
                        + ",P"
                        + i / 3
                        + ","
                        + (i < 15 ? "a" : "b")
                        + ",Week "
                        + List.of(12, 0, 4).get(i % 3)
                        + ","
                        + (1 + random.nextInt(999)) / 10.0)
            .toList();
    List<Double> values =
        random.doubles(36, 1, 100).map(number -> Math.rint(100 * number) / 100).boxed().toList();
    Files.write(
        folder.resolve("d.csv"),
        IntStream.range(0, 36).mapToObj(i -> lines.get(i) + "," + values.get(i)).toList());
    List<Double> expected =
        numbers(
            Tools.r(
                folder,
                """
                d <- read.csv('d.csv', header = FALSE, col.names = c('id', 'person', 'site', 'visit', 'elisa', 'x')); options(digits = 15)
                mean95 <- function(logs) cat(exp(c(mean(logs), t.test(logs)$conf.int)), '\\n')
                at <- function(s, w) log(d$x[d$site == s & d$visit == paste('Week', w)])
                for (s in c('a', 'b')) for (w in c(0, 4, 12)) mean95(at(s, w))
                for (s in c('a', 'b')) for (w in c(4, 12)) mean95(at(s, w) - at(s, 0))
                a <- log(d$elisa); b <- log(d$x); n <- length(a); k <- (n - 1) / n
                cat(exp(mean(b - a) + c(0, -1.96, 1.96) * sd(b - a)), 2 * k * cov(a, b) / (k * var(a) + k * var(b) + (mean(a) - mean(b))^2), '\\n')
                """));
    StudyAnalysis study =
        study(
            "ID,Person,Site,Visit,ELISA/" + String.join("/", lines),
            OVER_VISITS.by(List.of("Site", "Visit")),
            IntStream.range(0, 36)
                .mapToObj(i -> "S" + i + "," + values.get(i))
                .toArray(String[]::new));
    List<String> found =
        new ArrayList<>(
            rows(study, TableName.GROUP_SUMMARY, "geometric_mean", "mean_low", "mean_high"));
    found.addAll(rows(study, TableName.CHANGE_SUMMARY, "ratio", "ci_low", "ci_high"));
    found.addAll(rows(study, TableName.AGREEMENT, "ratio", "low", "high", "concordance"));
    assertThat(rows(study, TableName.GROUP_SUMMARY, "group"))
        .startsWith("a · Week 0", "a · Week 4", "a · Week 12", "b · Week 0");
    assertThat(rows(study, TableName.CHANGE_SUMMARY, "group", "from", "to", "n"))
        .containsExactly(
            "a|Week 0|Week 4|5", "a|Week 0|Week 12|5", "b|Week 0|Week 4|7", "b|Week 0|Week 12|7");
    assertThat(rows(study, TableName.AGREEMENT, "kind", "first", "second", "n"))
        .containsExactly("assay|ELISA|X|36");
    assertThat(numbers(found))
        .hasSize(34)
        .zipSatisfy(
            expected, (ours, theirs) -> assertThat(ours).isCloseTo(theirs, withinPercentage(1e-6)));
  }

  @ParameterizedTest
  @CsvSource({
    "TEXT,,No mean",
    "EMPTY,,No mean",
    "ZERO,,No mean",
    "HALF,4,The mean rests on stand-ins"
  })
  void aMeanOverLimitsNeedsAStandInAboveZero(FinalOptions.Below below, String mean, String note)
      throws IOException {
    StudyAnalysis study = analysis(singles("X (u)", "A,< 2", "B,4", "C,16", "D,4"));
    assertThat(
            rows(
                study.with(FinalOptions.STANDARD.with(below)),
                TableName.GROUP_SUMMARY,
                "percent_below",
                "percent_above",
                "geometric_mean",
                "notes"))
        .singleElement()
        .asString()
        .startsWith("25|0|" + requireNonNullElse(mean, "") + "|" + note);
  }

  @Test
  void aPersonWithoutBothValuesInRangeIsLeftOutAndCounted() throws IOException {
    StudyAnalysis study =
        study(
            "ID,Person,Visit/A,1,pre/B,1,post/C,2,pre/D,2,post/E,3,pre/F,4,pre/G,4,post/H,4,post/I,,post/J,5,later/K"
                + " 1:50,6,pre/L,6,post",
            OVER_VISITS,
            "A,2",
            "B,8",
            "C,< 1",
            "D,5",
            "E,5",
            "F,5",
            "G,5",
            "H,6",
            "I,7",
            "J,7",
            "K 1:50,1",
            "L,1");
    assertThat(
            rows(
                study,
                TableName.CHANGE_SUMMARY,
                "group",
                "from",
                "to",
                "n",
                "ratio",
                "n_left_out",
                "n_check"))
        .containsExactly("All|pre|post|2|2|3|1", "All|pre|later|0||6|0");
    XyChart chart =
        (XyChart) Figure.Name.CHANGES.of(study, study.finalSheet().analytes()).panels().get(0);
    assertThat(chart.series().get(0).paths())
        .extracting(line -> line.stream().map(mark -> mark.x() + ":" + mark.y()).toList())
        .containsExactly(List.of("1.0:2.0", "2.0:8.0"), List.of("1.0:1.0", "2.0:1.0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Day 10,Day 2,Day -7         | ''      | Day -7,Day 2,Day 10
          V-2,V-1,V-3                 | ''      | V-1,V-2,V-3
          Day 10,Day 2,Baseline       | ''      | Day 10,Day 2,Baseline
          1.5.2026,2.3.2026,1.1.2026  | ''      | 1.5.2026,2.3.2026,1.1.2026
          Day 10,Day 2,Baseline       | Baseline,Day 2 | Baseline,Day 2,Day 10
          """)
  void visitsGoByTheirNumbersOrElseByTheSheetUnlessTheUserSays(
      String inSheet, String chosen, String expected) throws IOException {
    String[] visits = inSheet.split(",", -1);
    StudyAnalysis study =
        study(
            "ID,Person,Visit/A,1," + visits[0] + "/B,1," + visits[1] + "/C,1," + visits[2],
            OVER_VISITS.inOrder(chosen.isEmpty() ? List.of() : List.of(chosen.split(",", -1))),
            "A,1",
            "B,2",
            "C,3");
    assertThat(String.join(",", study.finalSheet().visits().orElseThrow().names()))
        .isEqualTo(expected);
  }

  @Test
  void aGroupThatHoldsAPersonTwiceIsWarnedOf() throws IOException {
    String sheet = "ID,Person,Visit,Arm/A,1,0,x/B,1,12,x/C,2,0,y/D,,0,y/E,,0,y";
    String[] samples = {"A,1", "B,2", "C,3", "D,4", "E,5"};
    StudyAnalysis byArm = study(sheet, OVER_VISITS.by(List.of("Arm")), samples);
    assertThat(rows(byArm, TableName.GROUP_SUMMARY, "notes"))
        .containsExactly(
            "Its 2 samples are from 1 person, so n counts samples, and the intervals are too"
                + " narrow.",
            "");
    assertThat(byArm.finalSheet().peopleTwice())
        .contains(
            "x counts some people more than once, so the intervals are too narrow. Group by Visit"
                + " too.");
    assertThat(study(sheet, OVER_VISITS, samples).finalSheet().peopleTwice().orElseThrow())
        .startsWith("The summaries count");
    assertThat(
            study(sheet, OVER_VISITS.by(List.of("Arm", "Visit")), samples)
                .finalSheet()
                .peopleTwice())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ID,ELISA/A,2/B,< 1/C,3/D,0 | 1 | ''
          ID,ELISA/A,high/B,NA       | 0 | X is not compared with “ELISA”, because no sample has a number there and a value in range.
          ID,Other/A,2               | 0 | X is not compared with “ELISA”, because no sample sheet has that column.
          """)
  void onlyPairsThatAreBothInRangeAreCompared(String sheet, int pairs, String problem)
      throws IOException {
    StudyAnalysis study = study(sheet, Grouping.NONE, "A,4", "B,4", "C,> 9", "D,4");
    assertThat(study.agreements().stream().flatMap(each -> each.pairs().stream())).hasSize(pairs);
    assertThat(String.join("", study.finalSheet().problems())).isEqualTo(problem);
  }

  /**
   * Wells of 9 and 11 have a CV of 14.14%, and those of 19 and 21 of 7.07%. Controls of 9, 10 and
   * 11 have one of 10%.
   */
  @Test
  void theAssaysCvsAreRootMeanSquares() throws IOException {
    StudyAnalysis study =
        analysis(
            MadeUpPlate.clean()
                .limits(0.3, 243)
                .group("QC", "9", "9")
                .group("A", "9", "11")
                .group("Low", "< 0.3", "< 0.3")
                .group("L", "< 0.3", "< 0.3")
                .plate()
                .named("a"),
            MadeUpPlate.clean()
                .limits(0.3, 243)
                .group("QC", "10", "10")
                .group("B (1:10)", "190", "210")
                .plate()
                .named("b"),
            MadeUpPlate.clean()
                .limits(0.3, 243)
                .group("QC", "11", "11")
                .group("H", "> 243", "> 243")
                .plate()
                .named("c"),
            new MadeUpPlate().levels("50 200,".repeat(7)).group("F", "9", "30").plate().named("d"));
    assertThat(
            rows(
                study,
                TableName.ASSAY_SUMMARY,
                "n",
                "percent_below",
                "percent_above",
                "plates",
                "plates_failed",
                "range_high"))
        .containsExactly("4|25|25|4|1|2430");
    AssaySummary summary = AssaySummary.of(study).get(0);
    assertThat(summary.withinPlate()).isCloseTo(11.180, withinPercentage(0.01));
    assertThat(summary.betweenPlates()).isCloseTo(10, withinPercentage(0.01));
  }

  @Test
  void theLongTableHasPlainNumbersAsNumbersAndIdsAsText() throws IOException {
    StudyAnalysis study =
        study(
            "Sample,Age,Box,Person,Donor ID,plate,Dose/A,4.5,007,1,1,1,2 mg/B,NA,8,2,2,2,3",
            OVER_VISITS,
            "A,< 2",
            "B,4");
    assertThat(TableName.FINAL_LONG.of(study).columns().subList(0, 7))
        .extracting(column -> column.name() + " " + column.type())
        .containsExactly(
            "sample_id TEXT",
            "Age NUMBER",
            "Box TEXT",
            "Person TEXT",
            "Donor ID TEXT",
            "plate (2) NUMBER",
            "Dose TEXT");
    assertThat(
            rows(
                study,
                TableName.FINAL_LONG,
                "sample_id",
                "Age",
                "Box",
                "concentration",
                "flag",
                "status",
                "dilution"))
        .containsExactly("A|4.5|007|2|<|ok|1", "B||8|4||ok|1");
  }
}
