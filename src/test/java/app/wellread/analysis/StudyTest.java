package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.study.RunOrder;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.Column;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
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
