package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.report;
import static app.wellread.support.Fixtures.rows;
import static app.wellread.support.Fixtures.singles;
import static app.wellread.support.Fixtures.withSheets;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.common.Units;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.analysis.sheet.JoinOffer;
import app.wellread.assay.FinalOptions;
import app.wellread.support.Fixtures;
import app.wellread.table.Column;
import app.wellread.table.TableName;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Names, units and categories on the Final layer. The answers are worked out on paper. */
class AnalyteSheetTest {
  private static final String IRON = "Ferritin (ng/ml),CRP (ng/ml)";
  private static final String[] SURVEY = {
    "CRP;;mg/L;normal <= 5 < inflamed",
    "Ferritin;;µg/L;low < 70 <= normal;CRP = inflamed",
    "Ferritin;;µg/L;low < 15 <= normal"
  };

  private static StudyAnalysis iron(String cells, String samples, String... sheet)
      throws IOException {
    return withSheets(analysis(singles(IRON, "S," + cells, "T,1,1")), samples, sheet);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
"""
15,5000            ; normal        ; normal
14.99,5000         ; low           ; normal
15,5000.001        ; low           ; inflamed
70,> 5000          ; normal        ; inflamed
< 15,< 5000        ; low           ; normal
< 20,100           ; indeterminate ; normal
> 15,100           ; normal        ; normal
> 14,100           ; indeterminate ; normal
40,> 4000          ; indeterminate ; indeterminate
9,> 4000           ; low           ; indeterminate
40,Masked          ; indeterminate ;
99,Masked          ; normal        ;
Masked,100         ;               ; normal
""")
  void aCategoryComesFromWhatIsKnown(String cells, String ferritin, String crp) throws IOException {
    assertThat(
            rows(
                    iron(cells, "", SURVEY),
                    TableName.FINAL_RESULTS,
                    "Ferritin category",
                    "CRP category")
                .get(0))
        .isEqualTo(requireNonNullElse(ferritin, "") + "|" + requireNonNullElse(crp, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "20,f,low",
    "20,M,fine",
    "20,'',indeterminate",
    "20,NA,indeterminate",
    "5,na,low",
    "5,'',low",
    "20,X,''"
  })
  void aConditionOnTheSampleSheetMattersOnlyWhereItWouldChangeTheCategory(
      String ferritin, String sex, String category) throws IOException {
    StudyAnalysis study =
        iron(
            ferritin + ",1",
            "ID,Sex/S," + sex + "/T,F/U,M",
            "Ferritin;;;low < 30 <= fine;sex = F",
            "Ferritin;;;Low < 10 <= Fine;Sex = M");
    assertThat(rows(study, TableName.FINAL_RESULTS, "Ferritin category").get(0))
        .isEqualTo(category);
  }

  @Test
  void onlyTheFinalLayerChangesAndCategoriesFollowTheValues() throws IOException {
    StudyAnalysis plain = analysis(singles(IRON, "S,15,5000", "T,1,< 100"));
    StudyAnalysis study = withSheets(plain, "", SURVEY);
    assertThat(TableName.FINAL_RESULTS.of(study).columns())
        .extracting(Column::name)
        .containsExactly(
            "sample_id",
            "Ferritin (µg/L)",
            "CRP (mg/L)",
            "Ferritin category",
            "CRP category",
            "notes",
            "plate");
    assertThat(rows(study, TableName.BEST_DILUTION, "unit", "concentration", "flag", "source"))
        .containsExactly(
            "µg/L|15||reported", "mg/L|5||converted", "µg/L|1||reported", "mg/L|0.1|<|converted");
    assertThat(rows(study, TableName.VALUES)).isEqualTo(rows(plain, TableName.VALUES));
    assertThat(rows(new StudyAnalysis(Fixtures.reopened(study.study())), TableName.FINAL_RESULTS))
        .isEqualTo(rows(study, TableName.FINAL_RESULTS));
    assertThat(study.finalSheet().values("S"))
        .extracting(FinalValue::text)
        .containsExactly("15", "5*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
Iron;;mg/L                                  | 2 | No open plate has an analyte named “Iron”
CRP;;mg/dl/h                                | 2 | is not a known unit
CRP;;nmol/L                                 | 2 | never mass to moles
CRP;;IU/mL                                  | 2 | cannot be converted to IU/mL
CRP;;mg/L\\nCRP;;g/L                         | 3 | A row above gives CRP in mg/L
CRP;;mg\\nCRP;;;a < 5 <= b                   | 3 | which unit its cut-offs are in
CRP;A\\nCRP;B                                | 3 | A row above names CRP “A”
CRP;A\\nA;B                                  | 3 | cannot be given another
CRP;Ferritin                                | 2 | are on one plate
CRP;;;a < 5 <= b < 5 <= c                   | 2 | out of order
CRP;;;a < 5 < b                             | 2 | Put <= on one side of 5
CRP;;;a <= 5 <= b                           | 2 | Put <= on one side of 5
CRP;;;a < 5                                 | 2 | Write the categories as in
CRP;;;high > 5 >= low                       | 2 | Write the categories as in
CRP;;;< 5 <= b                              | 2 | Each category needs a name
CRP;;;Indeterminate < 5 <= b                | 2 | is kept for values
CRP;;;a < 5 mg <= b                         | 2 | is not a plain number
CRP;;;a < 5,000 <= b                        | 2 | could be 5 or 5000
CRP;;;a < 5.000 <= b                        | 2 | could be 5 or 5000
CRP;;;a < 5 <= b;Age over 5                    | 2 | Write the condition as in
CRP;;;a < 5 <= b;Sex = F                    | 2 | neither an analyte nor a column
CRP;;;a < 5 <= b;Ferritin = low             | 2 | Ferritin has no category “low”
CRP;;;a < 5 <= b;CRP = a                    | 2 | depends on CRP itself
CRP;;;a<5<=b;Ferritin=c\\nFerritin;;;c<5<=d;CRP category=a | 3 | depends on Ferritin itself
CRP;;;a < 5 <= b\\nCRP;;;a < 9 <= b;Site = N | 3 | A row above fits every sample
CRP;;;a < 5 <= b;;;;more                      | 2 | more cells than there are headings
CRP;#NAME?                                  | 2 | spreadsheet's error
""")
  void aBadRowGetsItsLineAndItsCause(String rows, int line, String cause) throws IOException {
    assertThat(iron("9,9", "ID,Site/S,N", rows.replace("\\n", "\n")).finalSheet().problems())
        .anySatisfy(
            problem ->
                assertThat(problem)
                    .startsWith("Line " + line + " of a.csv was not applied")
                    .contains(cause));
  }

  @Test
  void theOtherRowsApplyAndADecimalCommaIsRead() throws IOException {
    StudyAnalysis study =
        iron(
            "9,5400",
            "ID,Site/S,N",
            "Iron;;g/L",
            "crp;;mg/L;a < 9 <= b;Site = W",
            "CRP;;;a ≤ 0,5 < b < 5,5 <= c");
    assertThat(rows(study, TableName.FINAL_RESULTS, "CRP category")).containsExactly("b", "a");
    assertThat(study.finalSheet().problems())
        .hasSize(2)
        .last()
        .isEqualTo("Line 3 of a.csv: No sample has “W” as its Site. Check its spelling.");
  }

  @Test
  void aRowSaysWhichOfItsPartsStillHold() throws IOException {
    assertThat(
            iron("9,9", "", "CRP;C;mg/L;a < 5 < b", "Ferritin;F;nM", "Ferritin;;;x")
                .finalSheet()
                .problems())
        .map(problem -> problem.replaceAll("\\. .*", ""))
        .containsExactly(
            "Line 2 of a.csv was not applied, except for its name and unit",
            "Line 3 of a.csv was not applied, except for its name",
            "Line 4 of a.csv was not applied");
  }

  @Test
  void aValueBelowRangeMayBeZero() throws IOException {
    assertThat(
            rows(
                iron("< 2,1", "", "Ferritin;;;none <= 0 < some"),
                TableName.FINAL_RESULTS,
                "Ferritin category"))
        .containsExactly("indeterminate", "some");
  }

  @Test
  void noJoinIsOfferedWhileItWouldGiveAUnitToCutOffsThatHaveNone() throws IOException {
    StudyAnalysis study =
        withSheets(
            analysis(singles("A (ng/ml)", "S,1").named("a"), singles("A (mg/L)", "T,1").named("b")),
            "",
            "A;;;a < 5 <= b");
    assertThat(JoinOffer.of(study.finalSheet(), study.finalNames(), study.study().plates()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.09,1", "0.1,0", "200,0", "201,1"})
  void aCutOffOutsideTheAssaysRangeIsWarnedOf(String cutOff, int warnings) throws IOException {
    StudyAnalysis study =
        analysis(
            plate(
                report(
                    "CRP (ng/ml)",
                    "Lot,Lower Limit of Quantification,,,100",
                    ",Upper Limit of Quantification,,,20000",
                    "S,Reduced Concentration,A1,,500",
                    "T (1:10),Reduced Concentration,B1,,5000")),
            singles("CRP (ng/ml)", "No limits,700").named("other"));
    assertThat(withSheets(study, "", "CRP;;mg/L;a < " + cutOff + " <= b").finalSheet().problems())
        .hasSize(warnings)
        .allMatch(warning -> warning.contains("outside the assay's range, which is 0.1 to 200"));
  }

  @Test
  void joinedNamesAndUnitsAreComparedAsAnyOtherRuns() throws IOException {
    StudyAnalysis apart =
        withSheets(
            analysis(
                singles("IL-6 (pg/ml)", "Same,1000", "Far,1000", "Top,> 900").named("a"),
                singles("IL6 (ng/mL)", "Same,1.1", "Far,50", "Top (1:10),2").named("b")),
            "",
            "IL6;;;low < 1.05 <= high");
    assertThat(rows(apart, TableName.FINDINGS, "check")).contains("similar_analytes");
    JoinOffer offer =
        JoinOffer.of(apart.finalSheet(), apart.finalNames(), apart.study().plates()).get(0);
    StudyAnalysis joined =
        apart.with(
            apart
                .study()
                .finalOptions()
                .with(
                    offer.applyTo(apart.finalSheet(), apart.finalNames(), apart.study().plates())));
    assertThat(
            rows(
                joined,
                TableName.BEST_DILUTION,
                "sample_id",
                "analyte",
                "unit",
                "concentration",
                "status"))
        .containsExactly(
            "Same|IL-6|pg/ml|1050|ok", "Far|IL-6|pg/ml|25500|check", "Top|IL-6|pg/ml|2000|ok");
    assertThat(rows(joined, TableName.RERUN, "reason"))
        .singleElement()
        .asString()
        .contains("1000 (neat, a) against 50000 pg/ml (neat, b)");
    assertThat(joined.finalSheet().rules().of("IL-6").get(0).bands().text())
        .isEqualTo("low < 1050 <= high");
    assertThat(rows(joined, TableName.FINDINGS, "check"))
        .doesNotContain("similar_analytes", "mixed_units", "mixed_panels");
    assertThat(joined.finalSheet().problems()).isEmpty();
    assertThat(JoinOffer.of(joined.finalSheet(), joined.finalNames(), joined.study().plates()))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "TNF-α (pg/ml),tnf alpha (ng/L),1",
    "A (pg/ml),A (ng/ml),1",
    "A (pg/ml),A (nM),0",
    "A (pg/ml),B (pg/ml),0",
    "'IL-6 (u),IL6 (u)',B (u),0"
  })
  void aJoinIsOfferedOnlyForOneAnalyte(String first, String second, int offers) throws IOException {
    StudyAnalysis study =
        analysis(
            singles(first, "S,1" + ",1".repeat(first.split(",", -1).length - 1)).named("a"),
            singles(second, "T,1").named("b"));
    assertThat(JoinOffer.of(study.finalSheet(), study.finalNames(), study.study().plates()))
        .hasSize(offers);
  }

  @ParameterizedTest
  @CsvSource({
    "ng/ml,mg/L,-3",
    "ug/dL,μg/mL,-2",
    "mcg/L,pg/ml,3",
    "nM,pmol/mL,0",
    "mIU/mL,IU/L,0",
    "kU/L,U/mL,0",
    "AU/ml,AU/l,3",
    "U/mL,IU/mL,",
    "g/L,mol/L,",
    "Mg/L,mg/L,0",
    "PG/ML,ng/mL,-3",
    "NMOL/L,pmol/L,3",
    "mIU/ML,IU/L,0",
    "MIU/mL,IU/mL,",
    "AU,RAU,"
  })
  void unitsConvertByTheirPrefixesAlone(String from, String to, Integer power) {
    assertThat(Units.power(from, to)).isEqualTo(Optional.ofNullable(power));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void noStandInChangesACategoryAndAUnitConvertsThereAndBack(long seed) throws IOException {
    Random random = new Random(seed);
    Supplier<String> cell =
        () ->
            List.of("", "", "< ", "> ").get(random.nextInt(4))
                + BigDecimal.valueOf(1 + random.nextInt(99_999), random.nextInt(6)).toPlainString();
    StudyAnalysis study =
        withSheets(
            analysis(
                singles(
                    IRON,
                    IntStream.range(0, 60)
                        .mapToObj(i -> "S" + i + "," + cell.get() + "," + cell.get())
                        .toArray(String[]::new))),
            "",
            SURVEY);
    List<String> categories =
        rows(study, TableName.FINAL_RESULTS, "Ferritin category", "CRP category");
    assertThat(String.join(" ", categories)).contains("low", "inflamed", "indeterminate");
    for (FinalOptions.Below below : FinalOptions.Below.values()) {
      for (FinalOptions.Above above : FinalOptions.Above.values()) {
        StudyAnalysis other = study.with(study.study().finalOptions().with(below).with(above));
        assertThat(rows(other, TableName.FINAL_RESULTS, "Ferritin category", "CRP category"))
            .isEqualTo(categories);
        String[] columns = {"n", "n_below", "n_above", "median", "q1", "q3"};
        assertThat(rows(other, TableName.GROUP_SUMMARY, columns))
            .isEqualTo(rows(study, TableName.GROUP_SUMMARY, columns));
      }
    }
    List<String> there = rows(study, TableName.FINAL_RESULTS, "sample_id", "CRP (mg/L)");
    StudyAnalysis back =
        withSheets(
            analysis(
                singles(
                    "CRP (mg/L)",
                    there.stream().map(row -> row.replace('|', ',')).toArray(String[]::new))),
            "",
            "CRP;;ng/ml");
    assertThat(rows(back, TableName.FINAL_RESULTS, "CRP (ng/ml)"))
        .isEqualTo(
            rows(
                new StudyAnalysis(study.study().with(FinalOptions.STANDARD)),
                TableName.FINAL_RESULTS,
                "CRP (ng/ml)"));
  }
}
