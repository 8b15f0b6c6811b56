package app.wellread.read;

import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.study;
import static app.wellread.support.Fixtures.template;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.assay.Check;
import app.wellread.assay.Plate;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import app.wellread.intake.Assembly;
import app.wellread.support.Fixtures;
import app.wellread.support.NeedsSamples;
import app.wellread.support.ReferenceSamples;
import app.wellread.table.TableName;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files in the forms that labs have, from outside this repository, against the answers that came
 * with them.
 */
@NeedsSamples
class ReferenceFilesTest {

  private static Plate sample(String name) throws IOException {
    List<Plate> plates = study(PlateReader.read(ReferenceSamples.path(name), name)).plates();
    assertThat(plates).hasSize(1);
    return plates.get(0);
  }

  private static Template plan(String name) throws IOException {
    return template(Files.readAllBytes(ReferenceSamples.path("workbooks/" + name + ".xlsx")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reports/cp1251.csv              | Сыворотка крови 1 | encoding
          reports/gbk.csv                 | 血清样本 1          | encoding
          reports/cp932.csv               | 血清サンプル 1       | encoding
          reports/stray-byte.csv          | Zoë 02            | encoding
          reports/other-labels.csv        | S1                | unknown_statistic
          reports/sorted-by-statistic.csv | S3                | malformed_row
          reports/added-columns.csv       | S2                | malformed_row
          reports/pasted-twice.csv        | S1                | sheets
          workbooks/hidden-report.xlsx    | Cal 1             | sheets
          judging/dilution-names.csv      | ab-04             | joined_name
          """)
  void hasItsSampleAndItsFinding(String file, String name, String check) throws IOException {
    assertThat(rows(sample(file), TableName.RESULTS, "sample_id"))
        .contains(name)
        .doesNotContain("OLD-SAMPLE");
    assertThat(rows(sample(file), TableName.FINDINGS, "check")).contains(check);
  }

  @Test
  void namesAndColumns() throws IOException {
    assertThat(
            rows(
                sample("reports/sorted-by-statistic.csv"),
                TableName.VALUES,
                "sample_id",
                "concentration"))
        .contains("S3|1000");
    assertThat(rows(sample("reports/added-columns.csv"), TableName.ANALYTES, "analyte"))
        .containsExactly("X");
    assertThat(rows(sample("reports/stray-byte.csv"), TableName.ANALYTES, "analyte", "unit"))
        .containsExactly("IL-1β|µg/ml");
    assertThat(
            rows(
                sample("judging/dilution-names.csv"),
                TableName.BEST_DILUTION,
                "sample_id",
                "dilution"))
        .containsExactly("AB-01|50", "AB-02|50", "AB-03|50", "AB-04|50");
    Plate words = sample("judging/type-words.csv");
    assertThat(words.groups(WellType.CONTROL))
        .extracting(WellGroup::sampleId)
        .containsExactly("PosCtrl", "HQC");
    assertThat(words.groups(WellType.SAMPLE)).hasSize(4);
  }

  @Test
  void workbooks() throws IOException {
    assertThat(sample("workbooks/repeated-styles.xlsx").report())
        .isEqualTo(sample("workbooks/plain.xlsx").report());
    assertThatThrownBy(() -> sample("workbooks/strict.xlsx"))
        .hasMessageContaining("Strict Open XML");
    assertThat(
            rows(
                sample("workbooks/literal-percent.xlsx"),
                TableName.SUMMARY_STATISTICS,
                "sample_id",
                "statistic",
                "analyte",
                "value"))
        .contains("Cal 1|cv|Ba|0.5");
    assertThat(plan("date1904").at(new Well(1, 3)).sampleId()).isEqualTo("2024-03-01");
    assertThat(plan("hidden-template").toString()).doesNotContain("OLD-SAMPLE").contains("hides");
    assertThat(plan("formulas").findings())
        .hasSizeGreaterThan(2)
        .allMatch(
            found -> found.check() == Check.UNREADABLE && found.message().contains("recalculate"));
  }

  @Test
  void aMovedRowAndAWholeFolder() throws IOException {
    assertThat(sample("projects/row-moved.Q-View").field("report_created").orElseThrow())
        .endsWith("13:02");
    try (ProjectFile project =
        PlateReader.open(ReferenceSamples.path("projects/row-moved.Q-View"))) {
      assertThat(project.table("LOT").rows().toString())
          .contains("2024-07-01,", "08:30 (standard time)");
    }
    Assembly files = Fixtures.assemble(ReferenceSamples.path("folder"));
    assertThat(files.study().plates())
        .singleElement()
        .satisfies(
            plate -> {
              assertThat(plate.files()).hasSize(5);
              assertThat(plate.readingFindings())
                  .singleElement()
                  .asString()
                  .contains("Agrees with Q-View's own export in all");
            });
    assertThat(files.failures()).isEmpty();
  }
}
