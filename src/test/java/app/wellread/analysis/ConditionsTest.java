package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.singles;
import static app.wellread.support.Fixtures.withSheets;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.Fixtures;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Which cut-offs a sample gets. Its ferritin is 13, which is "normal" by the first row and "low" by
 * the last.
 */
class ConditionsTest {
  private static final String LAST_ROW = "Ferritin;;;low < 15 <= normal";

  private static StudyAnalysis study(String sheet, String... rows) throws IOException {
    return withSheets(
        analysis(singles("Ferritin (ng/ml),CRP (mg/L)", "S,13,6", "T,13,< 2", "U,100,1")),
        sheet,
        rows);
  }

  private static List<String> categories(StudyAnalysis study) {
    return rows(study, TableName.FINAL_RESULTS, "Ferritin category");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          A = 1                        ; 1.0           ; x ; normal
          A = 1.0                      ; 01            ; x ; normal
          A = 100000                   ; 1e+05         ; x ; normal
          A < 5                        ; ４            ; x ; normal
          A = 1                        ; 10            ; x ; low
          A = 1                        ; .             ; x ; indeterminate
          A = 1                        ; Unknown       ; x ; indeterminate
          A = unknown                  ; NA            ; x ; normal
          A = yes                      ; Y             ; x ; normal
          A = yes                      ; TRUE          ; x ; normal
          A = yes                      ; 0             ; x ; low
          A = yes                      ; No            ; x ; low
          A = yes                      ; 9             ; x ; indeterminate
          A = F                        ; false         ; x ; low
          A != 1                       ; 2             ; x ; normal
          A != 1                       ; NA            ; x ; indeterminate
          A < 5                        ; 4.9           ; x ; normal
          A < 5                        ; 5             ; x ; low
          A <= 5                       ; 5             ; x ; normal
          A ≥ 5                        ; 5             ; x ; normal
          A > 5                        ; 5             ; x ; low
          A < 5                        ; four          ; x ; indeterminate
          A = <5 y                     ; <5 y          ; x ; normal
          A = Iron and zinc            ; iron and zinc ; x ; normal
          A = Iron and zinc and B = x  ; Iron and zinc ; x ; normal
          A < 5 and B = x              ; 2             ; x ; normal
          A < 5 AND B = x              ; 2             ; z ; low
          A < 5 and B = x              ; NA            ; z ; low
          A < 5 and B = x              ; NA            ; x ; indeterminate
          A >= 1 and A < 5             ; 7             ; x ; low
          A < 5 or B = x               ; NA            ; x ; normal
          A < 5 or B = x               ; 9             ; z ; low
          CRP > 5                      ; 1             ; x ; normal
          CRP > 6                      ; 1             ; x ; low
          """)
  void aConditionHoldsByMeaningAndIsNeverNoForWantOfUnderstanding(
      String when, String a, String b, String category) throws IOException {
    StudyAnalysis study =
        study(
            "ID,A,B/S," + a + "," + b + "/T,77,x/U,0,y",
            "Ferritin;;;low < 12 <= normal;" + when,
            LAST_ROW);
    assertThat(study.finalSheet().rules().refused()).isEmpty();
    assertThat(categories(study).get(0)).isEqualTo(category);
  }

  @Test
  void aColumnThatIsCodedOneAndTwoSaysNeitherYesNorNo() throws IOException {
    assertThat(categories(study("ID,A/S,1/T,2", "Ferritin;;;low < 12 <= normal;A = yes", LAST_ROW)))
        .startsWith("indeterminate", "indeterminate");
  }

  @Test
  void aLimitDecidesAComparisonOnlyOnItsOwnSide() throws IOException {
    assertThat(categories(study("", "Ferritin;;;low < 12 <= normal;CRP < 2", LAST_ROW)).get(1))
        .isEqualTo("normal");
    assertThat(categories(study("", "Ferritin;;;low < 12 <= normal;CRP < 1", LAST_ROW)).get(1))
        .isEqualTo("indeterminate");
  }

  @Test
  void aMissingCellDoesNotMatterWhereEveryRowGivesTheSame() throws IOException {
    assertThat(
            categories(
                    study(
                        "ID,A/S,NA/T,3",
                        "Ferritin;;;low < 14 <= normal;A < 5",
                        "Ferritin;;;low < 15 <= normal;A >= 5"))
                .get(0))
        .isEqualTo("low");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ferritin;;;low < 12 <= normal;Aeg < 5                      | indeterminate | indeterminate | normal
          Ferritin;;;low < 12 <= normal;Age < five                   | indeterminate | indeterminate | normal
          Ferritin;;;low < 12 <= normal;Age = 2 and Sxe = F          | indeterminate | indeterminate | normal
          Ferritin;;;low < 12 <= normal;Age < 5 and Age > 1 or Age = 9 | indeterminate | indeterminate | normal
          Ferritin;;;low < 12 < normal;Age < 5                       | indeterminate | low           | normal
          Ferritin;;furlongs;low < 12 <= normal;Age < 5              | indeterminate | low           | normal
          Ferritin;;;low < 12 <= normal;Age < 5;;;stray                | indeterminate | indeterminate | indeterminate
          Feritin;;;low < 12 <= normal;Age < 5                       | indeterminate | low           | normal
          Iron;;;low < 12 <= normal;Age < 5                          | low           | low           | normal
          """)
  void aRefusedRowLeavesOpenWhatItCouldHaveDecided(
      String row, String child, String adult, String farAbove) throws IOException {
    StudyAnalysis study = study("ID,Age/S,2/T,30/U,40", row, "Ferritin;;ng/ml;low < 15 <= normal");
    assertThat(study.finalSheet().rules().refused()).containsOnlyKeys(2);
    assertThat(categories(study)).containsExactly(child, adult, farAbove);
    assertThat(categories(new StudyAnalysis(Fixtures.reopened(study.study()))))
        .containsExactly(child, adult, farAbove);
  }

  @ParameterizedTest
  @CsvSource({
    "'',A row above fits every sample",
    "Age < 15,Line 2 fits all of its samples first",
    "Age != 30,Line 2 fits all"
  })
  void soDoesARowThatAWiderOneHides(String wider, String cause) throws IOException {
    StudyAnalysis study =
        study("ID,Age/S,2/T,9", LAST_ROW + ";" + wider, "Ferritin;;;low < 12 <= normal;Age < 5");
    assertThat(study.finalSheet().problems())
        .anyMatch(problem -> problem.contains(cause) && problem.endsWith("are indeterminate."));
    assertThat(categories(study)).startsWith("indeterminate", "low");
  }

  @Test
  void theValuesThatFallThroughAreListedAndANegativeCodeIsPointedOut() throws IOException {
    assertThat(
            study("ID,A/S,2/T,-7/U,1", "Ferritin;;;low < 12 <= normal;A = 1", LAST_ROW)
                .finalSheet()
                .fallThroughs())
        .containsExactly("For Ferritin, these values of A fall to the last row: -7 and 2.");
    assertThat(
            study("ID,A/S,2/T,1/U,1", "Ferritin;;;low < 12 <= normal;A = 1")
                .finalSheet()
                .fallThroughs())
        .containsExactly("For Ferritin, these values of A fit no row, and have no category: 2.");
    assertThat(
            study("ID,Age/S,2/T,-7", "Ferritin;;;low < 12 <= normal;Age < 5", LAST_ROW)
                .finalSheet()
                .problems())
        .anyMatch(problem -> problem.contains("The Age -7 fits"));
    assertThat(
            study("ID,Z/S,-2.5/T,-1", "Ferritin;;;low < 12 <= normal;Z < 1", LAST_ROW)
                .finalSheet()
                .problems())
        .noneMatch(problem -> problem.contains("fits"));
  }

  @Test
  void aCategoryThatRestsOnAValueToCheckIsToCheck() throws IOException {
    String wells =
        "%s,Reduced Concentration (Replicate 1),%s1,,%s,2\n"
            + ",Reduced Concentration (Replicate 2),%2$s2,,%3$s,12";
    StudyAnalysis study =
        withSheets(
            analysis(
                Fixtures.plate(
                    Fixtures.report(
                        "Ferritin (ng/ml),CRP (mg/L)",
                        wells.formatted("S", "A", "40"),
                        wells.formatted("T", "B", "9")))),
            "",
            "CRP;;;normal <= 5 < inflamed",
            "Ferritin;;;low < 70 <= normal;CRP = inflamed",
            LAST_ROW);
    assertThat(rows(study, TableName.FINAL_RESULTS, "notes").get(0))
        .contains("Ferritin (check): It is “low” only by CRP, which is still to check.");
    assertThat(rows(study, TableName.CATEGORY_SUMMARY, "analyte", "category", "n", "n_check"))
        .contains("Ferritin|low|2|1");
  }

  @Test
  void groupsThatAreNumbersJoinAndSortAsNumbers() throws IOException {
    StudyAnalysis study =
        withSheets(
            analysis(singles("X (u)", "A,1", "B,2", "C,3", "D,4", "E,5", "F,6")),
            "ID,Dose/A,10/B,0.50/C,2/D,0.5/E,NA/F,.");
    assertThat(
            rows(
                study.with(study.study().finalOptions().groupedBy("Dose")),
                TableName.GROUP_SUMMARY,
                "group",
                "n"))
        .containsExactly("0.50|2", "2|1", "10|1", "(not given)|2");
  }
}
