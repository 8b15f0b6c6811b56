package app.wellread.web;

import static app.wellread.support.Fixtures.report;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.AnalyteSheet;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Spreadsheets;
import app.wellread.table.TableName;
import com.vaadin.flow.component.textfield.TextField;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The analyte sheet on the page: made in the form, dropped, joined and downloaded. */
class AnalyteFormTest extends Browserless {
  private static final String PLATE =
      report(
          "Ferritin (ng/ml),CRP (ng/ml)",
          "Lot,Upper Limit of Quantification,,,120,20000",
          ",Lower Limit of Quantification,,,2,100",
          "Edge,Reduced Concentration,A1,,15,5000",
          "Inflamed,Reduced Concentration,B1,,40,> 20000",
          "Unsure (1:10),Reduced Concentration,C1,,< 20,1200");

  private List<String> categories() {
    return user.table(TableName.FINAL_RESULTS, "Ferritin category", "CRP category");
  }

  @Test
  void theFormMakesTheSheetThatAFileGives() {
    user.drop("p.csv", PLATE)
        .findings("Units and cut-offs")
        .click("CRP", 0)
        .press("Add cut-offs")
        .press("Apply")
        .sees("Type the cut-off.");
    user.type("Cut-off", "5")
        .sees("outside the assay's range, which is 100 to 200000")
        .pick("Unit", "mg/L");
    assertThat(user.find(TextField.class, "Cut-off").getValue()).isEqualTo("0.005");
    user.type("Cut-off", "5")
        .type("Below it", "normal")
        .type("Above it", "inflamed")
        .sees("Samples: normal 1, inflamed 2.")
        .seesNo("outside")
        .pick("The cut-off itself", "Counts as below")
        .sees("Samples: normal 2, inflamed 1.")
        .press("Apply");
    user.click("Ferritin", 0)
        .pick("Unit", "µg/L")
        .press("Add cut-offs")
        .type("Cut-off", "70")
        .pick("For", "CRP category")
        .pick("Value", "inflamed")
        .press("Add cut-offs")
        .typeInLast("Cut-off", "15")
        .sees("Samples: low 1, normal 1, indeterminate 1.")
        .press("Apply");
    assertThat(categories())
        .containsExactly("normal|normal", "low|inflamed", "indeterminate|normal");
    byte[] sheet = user.download("Download the analyte sheet");
    assertThat(new String(sheet, UTF_8).lines().skip(1))
        .containsExactly(
            "CRP,,mg/L,normal <= 5 < inflamed,",
            "Ferritin,,µg/L,low < 70 <= normal,CRP = inflamed",
            "Ferritin,,µg/L,low < 15 <= normal,");
    List<String> made = user.table(TableName.FINAL_RESULTS);
    user.press("Undo")
        .press("Undo")
        .seesNo("Download the analyte sheet")
        .tab("Overview")
        .drop("sheet.csv", sheet)
        .sees("Download the analyte sheet", "Save changes");
    assertThat(user.table(TableName.FINAL_RESULTS)).isEqualTo(made);
    user.press("Undo");
    assertThat(user.open().study().finalOptions().analytes().isEmpty()).isTrue();
  }

  @Test
  void aConditionFollowsItsAnalyteToANewName() {
    user.drop(
            "a.csv", "analyte,categories,when\nCRP,a < 6000 <= b,\nFerritin,c < 30 <= d,CRP = a\n")
        .drop("p.csv", PLATE)
        .findings("Units and cut-offs")
        .click("CRP", 0)
        .type("Name", "hsCRP")
        .press("Apply")
        .click("hsCRP", 0)
        .type("Name", "C")
        .press("Apply")
        .sees("where C = a")
        .seesNo("was not applied");
    assertThat(user.table(TableName.FINAL_RESULTS, "Ferritin category", "C category"))
        .containsExactly("c|a", "|b", "c|a");
  }

  @Test
  void theFormSaysWhatElseApplyWillDo() {
    user.drop(
            "a.csv",
            report("A (pg/ml)", "S,Reduced Concentration,A1,,9"),
            "b.csv",
            report("A (ng/ml)", "T,Reduced Concentration,A1,,9"),
            "s.csv",
            "analyte,categories,when\nA,a < 5 <= b,Sex = F\n")
        .findings("Units and cut-offs")
        .click("A", 0)
        .sees("Apply also removes line 2")
        .seesNo("This joins")
        .press("Add cut-offs")
        .type("Cut-off", "5")
        .sees("This joins A (pg/ml) and A (ng/ml) into one column.");
  }

  @Test
  void aJoinIsOfferedAndNeverMadeUnasked() {
    user.drop(
            "a.csv",
            report("IL-6 (pg/ml)", "S,Reduced Concentration,A1,,9"),
            "b.csv",
            report("IL6 (ng/ml)", "T,Reduced Concentration,A1,,9"))
        .press("Review the study")
        .press("Join them");
    assertThat(user.rows()).hasSize(2);
    user.press("Join as IL-6 (pg/ml)").results();
    assertThat(user.rows()).containsExactly("S|9", "T|9000*");
  }

  @Test
  void aSheetInAFolderDoesNotDisplaceTheStudysOwn() {
    user.drop("p.csv", PLATE, "mine.csv", "analyte,name\nCRP,Mine\nIron,Fe\n")
        .drop(
            "run/q.csv", MadeUpPlate.clean().text(), "run/theirs.csv", "analyte,name\nCRP,Theirs\n")
        .sees("run/theirs.csv was not used")
        .results()
        .sees("The analyte sheet has 1 warning.")
        .press("See them")
        .sees("Mine", "Line 3 of mine.csv was not applied.");
  }

  @Test
  void theExampleStudyShowsGroupsAndCategoriesAndItsWorkbookHoldsThem() throws IOException {
    user.press("Try an example study")
        .findings("By group")
        .sees("IL-1β by Arm", "IL-1β categories by Arm", "Placebo")
        .seesNo("Save changes");
    Requests.fire(user.element("wellread-chart"), "chosen", "event.detail", "SIM-101");
    user.sees("SIM-101 (1:4) · IL-1β").press("Done");
    assertThat(user.open().analysis().finalSheet().problems()).isEmpty();
    var sheets = Spreadsheets.read(user.download("Download Excel, 6 plates"));
    assertThat(sheets.get("By group").toString())
        .contains(
            "Placebo · Week 4, IL-12p70",
            "Treated · Week 4, CRP, raised",
            "Treated, IL-6, Week 4, Week 12");
    assertThat(sheets.get("Record").toString())
        .contains("simulated-analytes.csv", "usual <= 100 < raised");
  }

  private PageUser formWithSheet() {
    return user.drop(
            "p.csv",
            PLATE,
            "s.csv",
            "ID,Arm,Age\nEdge,<5 y,2\nInflamed,Iron and zinc,9\nUnsure,Age = 3,40\n")
        .findings("Units and cut-offs")
        .click("Ferritin", 0);
  }

  @ParameterizedTest
  @CsvSource({"<5 y,0", "Iron and zinc,1", "Age = 3,2"})
  void theFormAcceptsEveryValueThatItOffers(String arm, int row) {
    formWithSheet()
        .press("Add cut-offs")
        .type("Cut-off", "100")
        .pick("For", "Arm")
        .pick("Value", arm)
        .press("Apply");
    assertThat(user.table(TableName.FINAL_RESULTS, "Ferritin category"))
        .containsOnlyOnce("low")
        .element(row)
        .isEqualTo("low");
  }

  @Test
  void theFormPutsTheNarrowerConditionFirst() {
    formWithSheet()
        .press("Add cut-offs")
        .type("Cut-off", "30")
        .press("Add cut-offs")
        .typeInLast("Cut-off", "50")
        .sees("Only one set of cut-offs can be for all other samples")
        .pick("For", "Age")
        .pick("Comparison", "is below")
        .sees("Type the number that Age is compared with.")
        .typeInLast("Number", "15")
        .press("Add cut-offs")
        .typeInLast("Cut-off", "12")
        .pick("For", "Age")
        .pick("Comparison", "is below")
        .typeInLast("Number", "5")
        .sees("these values of Age fall to the last row: 40.")
        .press("Apply");
    assertThat(user.open().study().finalOptions().analytes().rows())
        .extracting(AnalyteSheet.Row::when)
        .containsExactly("Age < 5", "Age < 15", "");
    assertThat(user.table(TableName.FINAL_RESULTS, "Ferritin category"))
        .containsExactly("normal", "low", "low");
  }

  @Test
  void conditionsFollowARenamedCategoryAndAnotherUnit() {
    user.drop(
            "p.csv",
            PLATE,
            "a.csv",
            "analyte,categories,when\n"
                + "CRP,a < 6000 <= b,\n"
                + "Ferritin,c < 30 <= d,CRP = a or CRP > 9000\n")
        .findings("Units and cut-offs");
    List<String> before = user.table(TableName.FINAL_RESULTS, "Ferritin category");
    user.click("CRP", 0)
        .type("Below it", "quiet")
        .pick("Unit", "mg/L")
        .press("Apply")
        .sees("where CRP = quiet or CRP > 9");
    assertThat(user.table(TableName.FINAL_RESULTS, "Ferritin category"))
        .isEqualTo(before)
        .containsExactly("c", "d", "c");
  }

  @Test
  void aDroppedSheetMergesWithTheStudysAndSaysWhatItReplaced() {
    user.drop(
            "p.csv",
            PLATE,
            "a.csv",
            "analyte,name,unit,categories,when\n"
                + "CRP,hsCRP,mg/L,a <= 5 < b,\n"
                + "Ferritin,,,c < 70 <= d,hsCRP = b\n"
                + "Ferritin,,,c < 15 <= d,\n")
        .drop("b.csv", "analyte,categories\nCRP,a <= 1 < b\n")
        .sees("b.csv has replaced the cut-offs of hsCRP. All else stays as it was.");
    assertThat(
            user.table(
                TableName.FINAL_RESULTS, "hsCRP (mg/L)", "hsCRP category", "Ferritin category"))
        .containsExactly("5|b|c", "> 20|b|c", "1.2|b|c");
    user.drop("c.csv", "analyte,name,unit\nCRP,C,ng/mL\n")
        .sees("c.csv has replaced the unit of hsCRP and the name of hsCRP.");
    assertThat(user.open().analysis().finalSheet().problems()).isEmpty();
    assertThat(user.table(TableName.FINAL_RESULTS, "C (ng/mL)", "C category", "Ferritin category"))
        .containsExactly("5000|b|c", "> 20000|b|c", "1200|b|c");
  }
}
