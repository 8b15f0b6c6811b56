package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.Column;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
  private static Plate runs(String name, String unit, String... cells) throws IOException {
    return plate(
            report(
                "X (" + unit + ")",
                IntStream.range(0, cells.length)
                    .mapToObj(
                        i -> cells[i].replace("=", ",Reduced Concentration,A" + (i + 1) + ",,"))
                    .toArray(String[]::new)))
        .named(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          > 330             | 9400    | 9010      | 9400;;50             | false | false
          812               | 790     | < 25000   | 812;;1               | false | false
          < 1               | < 50    | < 2500    | 1;<;1                | false | false
          > 9               | > 450   | > 22500   | 22500;>;2500         | false | true
          100               | 300     | Masked    | 100;;1               | false | false
          100               | 301     | Masked    | 301;;50              | true  | true
          100               | > 450   | Masked    | 450;>;50             | true  | true
          100               | > 450   | 30000     | 30000;;2500          | true  | true
          < 1               | 700     | 650       | 700;;50              | true  | true
          > 9               | < 50    | < 2500    | ;incalculable;1      | false | true
          Incalculable High | 20      | Masked    | 20;;50               | false | false
          Masked            | Masked  | Masked    | ;masked;1            | false | true
          """)
  void choosesAmongDilutions(
      String neat, String fifty, String most, String best, boolean hook, boolean rerun)
      throws IOException {
    Plate plate =
        runs("p", "u", "P1 2500x (1:2500)=" + most, "P1 (Neat)=" + neat, "P1 50x (1:50)=" + fifty);
    assertThat(
            rows(plate, TableName.BEST_DILUTION, "sample_id", "concentration", "flag", "dilution"))
        .containsExactly("P1|" + best.replace(';', '|'));
    assertThat(rows(plate, TableName.FINDINGS, "check").contains("hook_effect")).isEqualTo(hook);
    assertThat(rows(plate, TableName.RERUN)).hasSize(rerun ? 1 : 0);
  }

  @Test
  void repeatsStayVisibleAndNoLimitIsAveraged() throws IOException {
    StudyAnalysis study =
        analysis(
            runs("a", "u", "P=10", "Q 5x (1:2)=1"),
            runs("b", "u", "P=12"),
            runs("c", "u", "P=< 2"));
    assertThat(rows(study, TableName.BEST_DILUTION, "sample_id", "concentration", "plate"))
        .containsExactly("P|11|a, b", "Q 5x|1|a");
    assertThat(rows(study, TableName.BEST_DILUTION, "reason").get(0))
        .contains("Wellread's mean of 10 (neat, a), 12 (neat, b)", "Not used: < 2 (neat, c)");
    assertThat(
            rows(runs("a", "u", "P=10", "P=12"), TableName.BEST_DILUTION, "concentration", "flag"))
        .containsExactly("|conflict");
  }

  @Test
  void aHookAcrossPlatesIsAFindingOfTheMoreDilutedPlate() throws IOException {
    assertThat(
            rows(
                analysis(runs("a", "u", "P=10"), runs("b", "u", "P (1:10)=900")),
                TableName.FINDINGS,
                "plate",
                "check"))
        .contains("b|hook_effect")
        .doesNotContain("a|hook_effect");
  }

  @Test
  void unitsAreNeverMixed() throws IOException {
    StudyAnalysis study =
        analysis(
            runs("a", "µg/ml", "P=1"),
            runs("b", "ug/mL", "Q=2"),
            runs("c", "μg/mL", "R=3"),
            runs("d", "mg/ml", "P=4"));
    assertThat(TableName.RESULTS.of(study).columns())
        .extracting(Column::name)
        .containsExactly(
            "plate", "sample_id", "well_type", "wells", "dilution", "X (µg/ml)", "X (mg/ml)");
    assertThat(rows(study, TableName.RESULTS, "plate", "X (µg/ml)", "X (mg/ml)"))
        .containsExactly("a|1|", "b|2|", "c|3|", "d||4");
    assertThat(rows(study, TableName.BEST_DILUTION, "sample_id", "unit", "concentration"))
        .contains("P|µg/ml|1", "P|mg/ml|4");
    assertThat(
            rows(study, TableName.FINDINGS, "plate", "check").stream()
                .filter(row -> row.endsWith("mixed_units")))
        .containsExactly("d|mixed_units");
  }

  @Test
  void aPlateDroppedTwiceIsNoticedAndTwoOfOneNameStayApart() throws IOException {
    Study.Joined again = Study.of(runs("a", "u", "P=1.0")).join(Study.of(runs("copy", "u", "P=1")));
    assertThat(again.study().plates()).hasSize(1);
    assertThat(again.repeats()).singleElement().asString().contains("same plate as a");
    assertThat(again.study().join(Study.of(runs("a", "u", "P=2"))).study().plates())
        .extracting(Plate::name)
        .containsExactly("a", "a (2)");
  }

  private static Study controls(double... values) throws IOException {
    Study study = Study.EMPTY;
    for (int i = 0; i < values.length; i++) {
      study = study.add(runs("p" + (i + 1), "u", "QC=" + values[i]));
    }
    return study;
  }

  @Test
  void westgardRulesAgainstReferencePlates() throws IOException {
    StudyAnalysis study =
        new StudyAnalysis(
            new Study(
                controls(90, 100, 110, 125, 124, 100, 78, 131).plates(), Set.of("p1", "p2", "p3")));
    assertThat(rows(study, TableName.CONTROL_TRENDS, "z", "rule"))
        .containsExactly("-1|", "0|", "1|", "2.5|1-2s", "2.4|2-2s", "0|", "-2.2|1-2s", "3.1|1-3s");
    assertThat(rows(study, TableName.CONTROL_SUMMARY, "centre", "sd")).containsExactly("100|10");
  }

  @Test
  void aControlThatGoesOffScaleBreaksTheRule() throws IOException {
    assertThat(
            new StudyAnalysis(
                    controls(98, 101, 100, 103, 97)
                        .add(runs("high", "u", "QC=> 900"))
                        .add(runs("vague", "u", "QC=< 900")))
                .offTrend())
        .containsExactly(Map.entry("high", 1L));
  }

  @Test
  void anotherExportOfOnePlateIsNoticed() throws IOException {
    Study.Joined joined =
        Study.of(plate(new SimulatedPlate(1).report()))
            .join(Study.of(plate(new SimulatedPlate(1).qualitative().report())));
    assertThat(joined.study().plates()).hasSize(2);
    assertThat(joined.repeats()).singleElement().asString().contains("counts twice");
  }

  @Test
  void aRunWithoutASingleNumberIsNamed() throws IOException {
    Plate plate =
        plate(
            report(
                "X (u)",
                "P,Reduced Concentration (Replicate 1),A1,,1.2",
                ",Reduced Concentration (Replicate 2),A2,,< 1",
                "P (1:50),Reduced Concentration,A3,,< 50"));
    assertThat(rows(plate, TableName.BEST_DILUTION, "reason").get(0))
        .contains("1.2; < 1 (neat, plate)");
  }

  @Test
  void oneBadPlateCannotHideInItsOwnSpread() throws IOException {
    assertThat(new StudyAnalysis(controls(98, 101, 160, 100, 103, 97)).controlsHeadline())
        .isEqualTo("Look at p3 (1 control value off trend).");
    assertThat(new StudyAnalysis(controls(100, 100, 100, 100, 101)).controlsHeadline())
        .startsWith("The controls are steady");
    assertThat(new StudyAnalysis(controls(98, 101, 160)).controlsHeadline())
        .startsWith("Too few plates");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          01 Apr 2024 09:00  | 02 Mar 2024 09:00  | p10 | report date
          13.04.2024         | 02.03.2024         | p10 | report date
          4/13/2024 1:00 PM  | 4/13/2024 11:00 AM | p10 | report date
          2024-03-02         | 2024-02-03         | p10 | report date
          Mar 2, 2024        | 1. Mrz 2024        | p10 | report date
          03.04.2024         | 02.03.2024         | p9  | cannot be told apart
          13/04/2024         | 04/13/2024         | p9  | not every report
          yesterday          | 02 Mar 2024        | p9  | not every report
          """)
  void ordersByDateOnlyWhereDatesAreClear(String ninth, String tenth, String first, String basis)
      throws IOException {
    String body = report("X (u)", "S,Pixel Intensity,A1,,1");
    RunOrder order =
        RunOrder.of(
            List.of(
                plate("Report Created: " + tenth + "\n" + body).named("p10"),
                plate("Report Created: " + ninth + "\n" + body).named("p9")));
    assertThat(order.plates().get(0).name()).isEqualTo(first);
    assertThat(order.basis()).contains(basis);
  }
}
