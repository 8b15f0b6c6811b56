package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Verdict;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the sample sheet says something else than the plates' names do. */
class SheetQuestionsTest extends Browserless {
  private static final String VISITS = "Plate,ID,Visit\nfirst,P1,Week 0\nsecond,P1,Week 12\n";

  private static String report(String value) {
    return MadeUpPlate.clean().group("P1", value).text();
  }

  private List<String> results(String column) {
    return user.table(TableName.FINAL_RESULTS, "sample_id", column, "X (u)");
  }

  private PageUser dropBoth(String sheet) {
    return user.drop("first.csv", report("10"), "second.csv", report("11"), "s.csv", sheet);
  }

  @Test
  void oneIdWithTwoVisitsIsTwoSamplesUntilTheUserSaysOtherwise() throws IOException {
    dropBoth(VISITS)
        .sees("One ID, different samples?", "differ in Visit")
        .press("Different samples");
    assertThat(results("Visit")).containsExactly("P1 (first)|Week 0|10", "P1 (second)|Week 12|11");
    user.drop("third.csv", MadeUpPlate.clean().group("Q", "5").text())
        .seesNo("One ID")
        .results()
        .press("Change…")
        .press("One sample each");
    assertThat(results("Visit")).contains("P1||10.5");
    assertThat(new StudyAnalysis(Fixtures.reopened(user.open().study())).sampleNames())
        .contains("P1");
    user.press("Undo");
    assertThat(results("Visit")).contains("P1 (first)|Week 0|10");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Plate,ID,Well,Run date,Dilution,No.,Arm\n"
            + "first,P1,A3,1 May,1,1,A\n"
            + "second,P1,B3,2 May,1,2,a\n",
        "Plate,ID,Notes,Arm\nfirst,P1,,A\nsecond,P1,repeat,A\n"
      })
  void rowsThatDifferOnlyInTheirRunAreRepeats(String sheet) {
    dropBoth(sheet).seesNo("One ID");
    assertThat(results("Arm")).containsExactly("P1|A|10.5");
  }

  @Test
  void withoutAColumnOfPlatesNeitherSampleGetsAVisit() {
    dropBoth("ID,Visit\nP1,Week 0\nP1,Week 12\n").press("Decide later");
    assertThat(results("Visit")).containsExactly("P1 (first)||10", "P1 (second)||11");
  }

  @Test
  void aSheetThatGoesByWellsTellsThemApartToo() {
    dropBoth("Plate,Well,Visit\nfirst,A3,Week 0\nsecond,A3,Week 12\n").press("Different samples");
    assertThat(results("Visit")).containsExactly("P1 (first)|Week 0|10", "P1 (second)|Week 12|11");
  }

  @Test
  void soDoTheSheetsOfTwoFolders() {
    user.drop(
            "s/a/first.csv",
            report("10"),
            "s/a/list.csv",
            "ID,Visit\nP1,Week 0\n",
            "s/b/second.csv",
            MadeUpPlate.clean().group("P1", "11").group("P2", "5").text(),
            "s/b/list.csv",
            "ID,Visit\nP1,Week 12\nP2,Week 12\n")
        .press("Different samples");
    assertThat(results("Visit"))
        .containsExactly("P1 (first)|Week 0|10", "P1 (second)|Week 12|11", "P2|Week 12|5");
  }

  @Test
  void aRepeatComesBackToItsOwnVisitAndALaterPlateIsAskedAbout() {
    user.drop("first.csv", report("> 243"), "s.csv", VISITS).seesNo("One ID");
    assertThat(user.table(TableName.FINAL_RESULTS, "sample_id", "Visit"))
        .containsExactly("P1|Week 0");
    assertThat(user.table(TableName.NEXT_PLATE, "sample_id")).contains("P1 (first)");
    user.drop("again.csv", MadeUpPlate.clean().group("P1 (first) (1:10)", "500").text())
        .drop("second.csv", report("11"))
        .press("Different samples");
    assertThat(results("Visit")).containsExactly("P1 (first)|Week 0|500", "P1 (second)|Week 12|11");
  }

  private PageUser dropSubjects() {
    return user.drop(
        "p.csv",
        MadeUpPlate.clean()
            .group("Control 1", "10")
            .group("Control 2", "20")
            .group("Case 1", "30")
            .group("QC", "50")
            .text(),
        "s.csv",
        "ID,Arm\nControl 1,well\nControl 2,well\nCase 1,ill\n");
  }

  @Test
  void subjectsThatAreCalledControlsGetOneQuestion() {
    dropSubjects()
        .sees("s.csv lists Control 1 and Control 2")
        .seesNo("QC")
        .press("Make them samples")
        .seesNo("Samples of the study");
    assertThat(results("Arm"))
        .containsExactly("Control 1|well|10", "Control 2|well|20", "Case 1|ill|30");
    assertThat(user.open().analysis().level()).isEqualTo(Verdict.Level.PASS);
  }

  @Test
  void thoseThatAreControlsAreNotAskedAboutAgain() {
    dropSubjects()
        .tick("Control 2")
        .press("Make them samples")
        .drop("q.csv", report("10"))
        .seesNo("Samples of the study");
    assertThat(results("Arm")).containsExactly("Control 2|well|20", "Case 1|ill|30", "P1||10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "5;check,check",
        "1:4;ok,ok",
        "0.25;ok,ok",
        "neat;ok,ok",
        "4 and 50;check,ok",
        "NA;ok,ok",
        "strong;ok,ok"
      })
  void aDilutionThatNoRunHasIsToCheck(String cell, String statuses) {
    user.drop(
        "p.csv",
        MadeUpPlate.clean().group("S", "40").group("S (1:4)", "40").text(),
        "s.csv",
        "ID,Dilution factor\nS," + cell + "\n");
    assertThat(user.table(TableName.VALUES, "status")).endsWith(statuses.split(",", -1));
    assertThat(user.results().text().contains("cannot be read")).isEqualTo(cell.equals("strong"));
  }

  @Test
  void theSheetsDilutionIsOneClickAway() {
    user.drop("p.csv", report("40"), "s.csv", "ID,Dilution\nP1,1:5\n")
        .tab("Overview")
        .review()
        .sees("The sample sheet says 1:5, but the report says neat.")
        .press("Use the sheet's dilution…")
        .press("Set the dilution");
    assertThat(user.table(TableName.BEST_DILUTION, "concentration", "status"))
        .containsExactly("200|ok");
  }

  @Test
  void aSheetsColumnTakesNoneOfOurNames() {
    user.drop("p.csv", report("40"), "s.csv", "ID,plate,notes\nP1,box 1,thawed\n");
    assertThat(user.table(TableName.FINAL_RESULTS, "plate", "plate (2)", "notes (2)"))
        .containsExactly("p|box 1|thawed");
  }

  @Test
  void anEditMayUseTheFinalNameAndUnit() {
    String edits = "action,sample_id,analyte,value\nreject,S,Y,\naccept,T,Y,0.2\naccept,U,X,0.3\n";
    user.drop(
            "p.csv",
            MadeUpPlate.clean()
                .group("S", "9")
                .group("T", "160", "240")
                .group("U", "160", "240")
                .text()
                .replace("X (u)", "X (pg/ml)"),
            "e.csv",
            edits,
            "a.csv",
            "analyte,name,unit\nX,Y,ng/mL\n")
        .drop("e.csv", edits);
    assertThat(user.table(TableName.BEST_DILUTION, "status"))
        .containsExactly("rejected", "accepted", "check");
    assertThat(user.table(TableName.EDITS, "analyte", "value"))
        .containsExactly("X|", "X|200", "X|0.3");
  }
}
