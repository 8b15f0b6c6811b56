package app.wellread.analysis.sheet;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.singles;
import static app.wellread.support.Fixtures.tables;
import static app.wellread.support.Fixtures.withSheets;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.AnalyteSheet;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A second analyte sheet, or the form, changes what it names and leaves the rest. */
class SheetChangesTest {
  private static final String BETWEEN_ROWS = "/(?=Fer|CRP)";

  private static StudyAnalysis study(String sheet) throws IOException {
    return withSheets(
        analysis(singles("Ferritin (ng/ml),CRP (mg/L)", "S,20,6", "T,20,1")),
        "ID,Age,Sex/S,3,F/T,30,M",
        sheet.split(BETWEEN_ROWS));
  }

  private static AnalyteSheet sheet(String name, String rows) throws IOException {
    return tables(
            ("analyte;name;unit;categories;when\n" + rows.replaceAll(BETWEEN_ROWS, "\n"))
                .getBytes(UTF_8),
            name)
        .analytes()
        .orElseThrow();
  }

  private static String text(AnalyteSheet sheet) {
    return sheet.rows().stream()
        .map(row -> String.join(";", row.cells()).replaceAll(";+$", ""))
        .collect(joining("/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ferritin;;;low < 15 <= ok | CRP;;;ok <= 5 < high | Ferritin;;;low < 15 <= ok/CRP;;;ok <= 5 < high | was added to the analyte sheet. All else stays as it was.
          Ferritin;;;low < 15 <= ok | ferritin;;;low < 12 <= ok | ferritin;;;low < 12 <= ok | has replaced the cut-offs of Ferritin.
          Ferritin;Fer;;low < 15 <= ok | Fer;;;low < 12 <= ok | Ferritin;Fer/Fer;;;low < 12 <= ok | has replaced the cut-offs of Fer. All else stays as it was.
          Ferritin;;ng/ml;low < 15 <= ok | Ferritin;;pg/ml | Ferritin;;;low < 15000 <= ok/Ferritin;;pg/ml | has replaced the unit of Ferritin. All else stays as it was.
          Ferritin;;;low < 15 <= ok | Ferritin;;pg/ml | Ferritin;;;low < 15000 <= ok/Ferritin;;pg/ml | was added to the analyte sheet. All else stays as it was.
          Ferritin;;ng/ml | Ferritin;;ug/L | Ferritin;;ug/L | was added to the analyte sheet.
          Ferritin;;;low < 15 <= ok | Ferritin;Fer | Fer;;;low < 15 <= ok/Ferritin;Fer | was added to the analyte sheet. All else stays as it was.
          Ferritin;Fer | Ferritin;Iron store | Ferritin;Iron store | has replaced the name of Fer.
          Ferritin;Fer | Ferritin;Fer | Ferritin;Fer | was added to the analyte sheet.
          Ferritin;;;low < 15 <= ok | Ferritin;Fer/Fer;;;low < 12 <= ok | Ferritin;Fer/Fer;;;low < 12 <= ok | has replaced the cut-offs of Ferritin.
          Ferritin;;;low < 30 <= ok;CRP > 5 | CRP;C;ug/L | Ferritin;;;low < 30 <= ok;C > 5000/CRP;C;ug/L | was added to the analyte sheet. All else stays as it was.
          """)
  void aSecondSheetReplacesOnlyWhatItGives(
      String old, String given, String expected, String sentence) throws IOException {
    AnalyteSheetMerge merge = AnalyteSheetMerge.of(study(old).finalSheet(), sheet("b.csv", given));
    assertThat(text(merge.sheet())).isEqualTo(expected);
    assertThat(merge.sentence()).isEqualTo("b.csv " + sentence);
  }

  @Test
  void aSheetOfTheSameNameReplacesTheOldOneWhole() throws IOException {
    FinalSheet open = study("Ferritin;Fer").finalSheet();
    AnalyteSheetMerge newer = AnalyteSheetMerge.of(open, sheet("a.csv", "CRP;C"));
    assertThat(text(newer.sheet())).isEqualTo("CRP;C");
    assertThat(newer.sentence()).isEqualTo("a.csv has replaced the analyte sheet of that name.");
    assertThat(AnalyteSheetMerge.of(open, sheet("a.csv", "Ferritin;Fer")).sentence()).isEmpty();
  }

  private static StudyAnalysis revised(
      StudyAnalysis study,
      int column,
      String name,
      String unit,
      Map<String, String> renamed,
      AnalyteRevision.CutOffs... cutOffs) {
    FinalSheet sheet = study.finalSheet();
    AnalyteRevision revision =
        new AnalyteRevision(
            sheet.analytes().get(column), name, unit, List.of(cutOffs), renamed, "");
    return study.with(
        study
            .study()
            .finalOptions()
            .with(
                revision.applyTo(
                    sheet, List.of(study.study().plates().get(0).analytes().get(column)))));
  }

  private static Condition age(Condition.Operator operator, String years) {
    return new Condition(
        List.of(new Condition.Test(ConditionReader.column("Age"), operator, years)), false);
  }

  @Test
  void conditionsFollowAnAnalyteToItsNewNameUnitAndCategories() throws IOException {
    StudyAnalysis study =
        study(
            "CRP;;;ok <= 5 < high/Ferritin;;;low < 30 <= ok;CRP = high and Age < 9/Ferritin;;;low <"
                + " 10 <= ok;CRP <= 2 or Sex = M");
    StudyAnalysis after =
        revised(
            study,
            1,
            "C",
            "ug/L",
            Map.of("ok", "calm", "high", "inflamed"),
            new AnalyteRevision.CutOffs(Bands.parse("calm <= 5000 < inflamed"), null));
    assertThat(text(after.finalSheet().typed()))
        .isEqualTo(
            "CRP;C/CRP;;ug/L;calm <= 5000 < inflamed/Ferritin;;;low < 30 <= ok;C = inflamed and Age"
                + " < 9/Ferritin;;;low < 10 <= ok;C <= 2000 or Sex = M");
    assertThat(rows(after, TableName.FINAL_RESULTS, "Ferritin category", "C category"))
        .containsExactly("low|inflamed", "ok|calm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CRP | mg/L | Ferritin;Fer
          C   | mg/L | Ferritin;Fer/CRP;C
          CRP | ug/L | Ferritin;Fer/CRP;;ug/L
          C   | ug/L | Ferritin;Fer/CRP;C;ug/L
          """)
  void theFormWritesOnlyWhatDiffersFromThePlates(String name, String unit, String expected)
      throws IOException {
    assertThat(text(revised(study("Ferritin;Fer"), 1, name, unit, Map.of()).finalSheet().typed()))
        .isEqualTo(expected);
  }

  @Test
  void narrowerCutOffsGoAboveThoseThatWouldHideThem() throws IOException {
    AnalyteRevision.CutOffs[] given =
        Stream.of(
                null,
                age(Condition.Operator.BELOW, "15"),
                age(Condition.Operator.ABOVE, "60"),
                age(Condition.Operator.BELOW, "5"))
            .map(when -> new AnalyteRevision.CutOffs(Bands.parse("low < 12 <= ok"), when))
            .toArray(AnalyteRevision.CutOffs[]::new);
    assertThat(
            revised(study("Ferritin;Ferritin"), 0, "Ferritin", "ng/ml", Map.of(), given)
                .finalSheet()
                .typed()
                .rows())
        .extracting(AnalyteSheet.Row::when)
        .containsExactly("Age < 5", "Age < 15", "Age > 60", "");
  }

  @ParameterizedTest
  @CsvSource({
    "Age < 5 or Age > 90, Age < 9 or Age > 80, true",
    "Age < 5 or Age > 70, Age < 9 or Age > 80, false",
    "Age < 5 and Sex = F, Age < 9 or Sex = M, true",
    "Age < 5, Age < 9 and Sex = F, false",
    "Sex != F, Sex = M, false",
    "Sex = M, Sex != F, true"
  })
  void aRowIsHiddenOnlyByOneThatTakesAllItsSamples(String lower, String upper, boolean hidden)
      throws IOException {
    StudyAnalysis study =
        study("Ferritin;;;low < 30 <= ok;" + upper + "/Ferritin;;;low < 10 <= ok;" + lower);
    assertThat(study.finalSheet().rules().of("Ferritin")).hasSize(hidden ? 1 : 2);
  }
}
