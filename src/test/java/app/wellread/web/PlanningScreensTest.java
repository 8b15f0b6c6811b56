package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Well;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.SimulatedLab;
import app.wellread.support.SimulatedPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A study that starts from its list, and the forms of its findings. */
class PlanningScreensTest extends WithLibrary {
  private static final String LIST =
      IntStream.range(0, 60)
          .mapToObj(
              i ->
                  "S"
                      + i
                      + ",C"
                      + i / 2
                      + ","
                      + (i % 2 == 0 ? "post" : "pre")
                      + ","
                      + (90 + i)
                      + "\n")
          .collect(joining("", "Sample ID,Child,Visit,ELISA\n", ""));

  private String firstPlate() throws IOException {
    return SimulatedLab.run(
        Fixtures.template(user.download("Its template")),
        1,
        name -> name.equals("S5") ? 9000 : 100 + Integer.parseInt(name.substring(1)));
  }

  @Test
  void aListAloneIsPlannedAndItsFirstPlateComesBack() throws IOException {
    user.drop("list.csv", LIST)
        .sees("60 samples on 2 plates")
        .seesNo("Download Excel", "Results")
        .type("Dilutions", "ten")
        .sees("60 samples on 2 plates")
        .type("Dilutions", "1:10, 1:100")
        .sees("60 samples on 4 plates")
        .press("Undo")
        .type("Dilutions", "10")
        .pick("Keep together", "Child")
        .pick("Replicates", "1")
        .sees("60 samples on 1 plate")
        .press("Undo");
    String report = firstPlate();
    user.tab("Plates")
        .sees("0 of 60 done, 60 waiting", "None yet")
        .drop("day-1.csv", report)
        .sees("37 of 60 done, 1 to repeat, 22 waiting")
        .seesNo("not laid out as planned")
        .press("Plan the next plate")
        .sees("23 samples on 1 plate")
        .press("Above range is enough…")
        .press("Do not repeat")
        .sees("22 samples on 1 plate");
    assertThat(Fixtures.pdfText(user.download("Study report, to print and sign (PDF)")))
        .contains("38 of 60 done, 22 waiting");
    user.press("Undo").press("Undo").sees("60 samples on 2 plates");
  }

  @Test
  void aListIsSavedAndKeptLikeAnyOtherStudy() throws IOException {
    user.drop("list.csv", LIST).pick("Balance", "Visit");
    List<String> planned = user.table(TableName.NEXT_PLATE, "plate", "well", "sample_id");
    byte[] saved = Fixtures.bytes(Format.JSON.of(user.open().analysis(), Csv.FILE));
    String address = address(keep(user, "Cohort"));
    restart();
    assertThat(
            visitor("", address)
                .sees("Cohort")
                .table(TableName.NEXT_PLATE, "plate", "well", "sample_id"))
        .isEqualTo(planned);
    assertThat(
            visitor("", "")
                .drop("saved.json", saved)
                .sees("60 samples on 2 plates")
                .table(TableName.NEXT_PLATE, "plate", "well", "sample_id"))
        .isEqualTo(planned);
  }

  @Test
  void aTemplateIsTheLayoutBeforeTheFirstPlateAndAQuestionAfterIt() throws IOException {
    user.drop("list.csv", LIST);
    String report = firstPlate();
    user.drop("kit.csv", new SimulatedPlate(1).template())
        .sees("replicates of kit.csv")
        .press("Undo")
        .drop("day-1.csv", report)
        .drop("kit.csv", new SimulatedPlate(1).template())
        .press("It is the layout of the next plates")
        .tab("Next plate")
        .sees("replicates of kit.csv");
    assertThat(user.table(TableName.FINDINGS, "check")).doesNotContain("template_mismatch");
  }

  @Test
  void aSheetBesideAPlateIsAListOnlyWhenTheUserSaysSo() {
    user.drop("p.csv", MadeUpPlate.clean().group("S0", "9", "9").text(), "list.csv", LIST)
        .results()
        .seesNo("waiting")
        .press("Plan these samples")
        .sees("59 samples on 2 plates")
        .results()
        .press("Stop planning")
        .sees("Plan these samples");
    assertThat(user.table(TableName.PROGRESS, "sample_id")).containsExactly("S0");
  }

  @Test
  void aListReplacesTheExampleAndTheExamplesOwnSheetJoinsIt() {
    user.press("Try an example")
        .drop("sheet.csv", "ID,Arm\nSIM-201,a\nSIM-202,b\n")
        .sees("matches 2 of 38")
        .drop("list.csv", LIST)
        .sees("60 samples on 2 plates");
    assertThat(user.open().isExample()).isFalse();
  }

  @Test
  void theFindingsAreSetUpInFormsAndShowOnlyThen() throws IOException {
    String report =
        Fixtures.report(
            "F (ng/ml),CRP (mg/L)",
            IntStream.range(0, 40)
                .mapToObj(
                    i ->
                        "S"
                            + i
                            + ",Reduced Concentration,"
                            + new Well(i % 8 + 1, i / 8 + 1)
                            + ",,"
                            + (i % 2 == 0 ? 20 : 10)
                            + ","
                            + (1 + i % 7))
                .toArray(String[]::new));
    user.drop("p.csv", report, "list.csv", LIST)
        .findings("By group")
        .seesNo("Changes", "Other assay")
        .press("Follow people over visits…")
        .pick("Who the sample is from", "Child")
        .pick("When it was taken", "Visit")
        .press("Move up: pre")
        .press("Apply")
        .sees("pre to post", "2 (2 to 2)")
        .findings("By group")
        .sees("count some people more than once")
        .pick("Group by", "Visit")
        .seesNo("more than once");
    assertThat(user.table(TableName.GROUP_SUMMARY, "group")).startsWith("pre", "post");
    user.findings("Units and cut-offs")
        .press("Add a derived value…")
        .sees("F divided by CRP. It gives 40 values.")
        .pick("Kind", "Adjusted for inflammation (BRINDA)")
        .sees("children and women need separate studies", "slope")
        .press("Add")
        .click("F", 0)
        .pick("Compare with a column in this unit", "ELISA")
        .press("Apply")
        .findings("Other assay")
        .sees("Concordance");
    assertThat(
            new String(
                user.findings("Units and cut-offs").download("Download the analyte sheet"), UTF_8))
        .contains(
            "derive,compare", "Adjusted F,,,,,\"brinda(F, CRP, , children)\",", "F,,,,,,ELISA");
    user.click("Adjusted F", 0)
        .type("Name", "Mine")
        .press("Apply")
        .click("Mine", 0)
        .press("Remove it")
        .seesNo("BRINDA");
    assertThat(user.open().analysis().finalSheet().problems()).isEmpty();
  }
}
