package app.wellread.web;

import static app.wellread.support.Fixtures.report;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import com.vaadin.flow.component.html.NativeButton;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Going through the doubts, and on to the next plate, on the page. */
class ReviewingTest extends Browserless {
  private static String threeDoubts() {
    return MadeUpPlate.clean()
        .group("S1", "10", "200")
        .group("S2", "10", "90")
        .group("S3", "10", "30")
        .text();
  }

  private List<String> edits() {
    return user.table(TableName.EDITS, "action", "sample_id", "reason", "by");
  }

  @Test
  void eachDecisionIsOneClickAndTheEndSaysWhatWasDecided() {
    user.drop("p.csv", threeDoubts())
        .sees("Check 3 samples")
        .sees("Overview Review")
        .press("Review 3 questions")
        .sees("1 of 3", "S1: replicates disagree", "200†", "10†", "✓ 105*");
    assertThat(user.rows()).containsExactly("Neat|! 105*", "   A3|10", "   A4|200", "   CV|128%");
    user.type("Your initials", "ab")
        .press("Exclude A3")
        .sees("2 of 3", "S2:")
        .press("Reject and repeat")
        .sees("3 of 3")
        .press("Accept");
    user.sees(
        "Nothing is left to review. Repeat 1 sample.",
        "1 exclusion, 1 acceptance and 1 rejection",
        "Excluded A3 of S1");
    assertThat(edits())
        .containsExactly(
            "exclude|S1|Replicates disagree, with a CV of 128%|ab",
            "reject|S2|Replicates disagree, with a CV of 113%|ab",
            "accept|S3|Replicates disagree, with a CV of 71%|ab");
    assertThat(user.download("Download the report to sign")).startsWith("%PDF".getBytes(UTF_8));
  }

  @Test
  void aReasonIsNeededAndHoldsOnlyForItsOwnStep() {
    user.drop("p.csv", threeDoubts()).review().type("Reason", " ").press("Accept").sees("1 of 3");
    user.type("Reason", "Asked Dr X").press("Accept").press("Accept");
    assertThat(edits())
        .containsExactly(
            "accept|S1|Asked Dr X|", "accept|S2|Replicates disagree, with a CV of 113%|");
  }

  @Test
  void aRejectionCanLeaveItsSampleOffTheNextPlateInTheSameStep() {
    user.drop("p.csv", threeDoubts())
        .review()
        .press("Reject, no repeat")
        .press("Reject and repeat")
        .press("Accept");
    assertThat(user.table(TableName.EDITS, "action", "sample_id"))
        .startsWith("reject|S1", "reject|S2");
    assertThat(user.table(TableName.RERUN, "sample_id")).containsExactly("S2");
    user.press("Undo").press("Undo").press("Undo");
    assertThat(user.open().study().finalOptions().reruns()).isEmpty();
  }

  @Test
  void rejectingAPlateWithoutARepeatLeavesOutOnlyWhatItRejects() {
    user.drop(
            "a.csv",
            MadeUpPlate.clean().group("S", "9").group("QC", "9").range("80", "120").text(),
            "b.csv",
            MadeUpPlate.clean().limits(1, 243).group("High 1", "> 243").text())
        .press("Review the study")
        .press("Reject the plate, no repeat");
    assertThat(user.table(TableName.RERUN, "sample_id")).containsExactly("High 1");
  }

  @Test
  void backAndUndoStepBackAndASkippedDoubtWaits() {
    user.drop("p.csv", threeDoubts())
        .review()
        .press("Accept")
        .press("Skip")
        .sees("3 of 3")
        .press("Back")
        .sees("2 of 3", "S2:")
        .press("Undo and go back")
        .sees("1 of 3", "S1:");
    assertThat(edits()).isEmpty();
    user.press("Accept")
        .press("Skip")
        .press("Accept")
        .sees("1 question skipped.")
        .press("Undo")
        .sees("3 of 3", "S3:");
    user.press("Accept").press("Go through the skipped").sees("3 of 3", "S2:");
  }

  @Test
  void backNeverUndoesAStepThatWasNoDecision() {
    user.drop("p.csv", threeDoubts())
        .review()
        .press("Accept")
        .results()
        .pick("Below range", "Zero")
        .tab("Review");
    assertThat(user.find(NativeButton.class, "Back").isEnabled()).isFalse();
  }

  @Test
  void anUntickedAnalyteStaysForTheNextDecision() {
    user.drop(
            "p.csv",
            report(
                "A (u),B (u)",
                "S,Reduced Concentration (Replicate 1),A1,,10,20",
                ",Reduced Concentration (Replicate 2),A2,,90,60"))
        .review()
        .press("B")
        .press("Exclude A1")
        .sees("1 of 1", "S: replicates disagree in B")
        .press("Accept");
    assertThat(user.table(TableName.BEST_DILUTION, "concentration", "status"))
        .containsExactly("90|ok", "40|accepted");
  }

  @Test
  void acceptingManyShowsTheValuesAndIsRecordedAsSuch() {
    user.drop("p.csv", threeDoubts()).review().press("Exclude A3").press("Accept many…");
    assertThat(user.rows())
        .containsExactly(
            "S2|X|! 50*|The replicates read 10 and 90, a CV of 113.1%.|p",
            "S3|X|! 20*|The replicates read 10 and 30, a CV of 70.7%.|p");
    user.press("Accept these values")
        .sees("Pick a reason")
        .pick("Reason", "Confirmed by a repeat")
        .press("Accept these values")
        .sees("Nothing is left to review.");
    assertThat(edits())
        .endsWith("accept|S3|Confirmed by a repeat (one of 2 values accepted at once)|");
  }

  @Test
  void anyMarkLeadsToItsStep() {
    user.drop("p.csv", threeDoubts())
        .runs()
        .click("S3", -1)
        .press("Review")
        .sees("S3:", "1 of 3")
        .results()
        .click("S2", -1)
        .press("Review")
        .sees("S2:")
        .tab("Plate")
        .well("A4")
        .press("Review")
        .sees("S1:");
  }

  @Test
  void onePlatesReviewLeadsOnToTheOthersAndTheStudyHasOneListOfEdits() {
    user.drop(
            "a.csv",
            MadeUpPlate.clean().group("S", "10", "90").text(),
            "b.csv",
            MadeUpPlate.clean().group("T", "10", "80").text())
        .click("b", 0)
        .review()
        .sees("1 of 1", "T:")
        .press("Accept")
        .sees("on this plate")
        .press("Review the other plates")
        .press("Reject and repeat")
        .press("Edits (2)");
    assertThat(user.rows())
        .satisfiesExactly(
            row -> assertThat(row).startsWith("a|Rejected S"),
            row -> assertThat(row).startsWith("b|Accepted T"));
    user.click("a", -1);
    assertThat(edits()).singleElement().asString().startsWith("accept|T");
  }

  @Test
  void theNextPlateCanBeChangedUndoneAndDownloaded() throws IOException {
    user.drop("p.csv", threeDoubts())
        .review()
        .press("Reject and repeat")
        .press("Reject and repeat")
        .press("Accept")
        .press("Plan the next plate")
        .sees("2 samples on 1 plate");
    user.click("☑ Yes|S1", 0)
        .click("☑ Yes|S2", 2)
        .type("Dilution, such as 1:50", "0.5")
        .press("Change")
        .sees("of 1 or more")
        .type("Dilution, such as 1:50", "4")
        .press("Change");
    assertThat(user.rows())
        .containsExactly("☐ No|S1|||X: rejected.", "☑ Yes|S2|1:4†|A3, A4|X: rejected.");
    assertThat(Fixtures.template(user.download("Download the template")).at(new Well(1, 4)))
        .isEqualTo(new Template.Assignment("S2", "sample", 4.0));
    user.press("Undo").press("Undo").sees("2 samples on 1 plate");
  }

  @Test
  void backUndoesADecisionThatWasForOnlySomeAnalytes() {
    user.drop(
            "p.csv",
            Fixtures.report(
                "A (u),B (u)",
                "S,Reduced Concentration (Replicate 1),A1,,10,10",
                ",Reduced Concentration (Replicate 2),A2,,90,90"))
        .review()
        .press("B")
        .press("Accept")
        .sees("1 of 1");
    assertThat(edits()).hasSize(1);
    user.press("Accept").sees("Nothing is left to review").press("Undo and go back").sees("1 of 1");
    assertThat(edits()).hasSize(1);
    user.press("Undo and go back").sees("replicates disagree in A and B");
    assertThat(edits()).isEmpty();
  }

  @Test
  void aPixelIntensityIsNotCalledAFinalValue() {
    user.drop(
            "p.csv",
            Fixtures.report(
                "A (ng/ml)",
                "S,Pixel Intensity (Replicate 1),A1,,1000",
                ",Pixel Intensity (Replicate 2),A2,,9000"))
        .review()
        .sees("Value of A (pixel intensity)")
        .seesNo("Final value", "ng/ml");
  }

  @Test
  void aRejectedPlateIsRepeatedAsItWasRun() {
    user.drop(
            "p.csv",
            new MadeUpPlate()
                .levels("200 200,".repeat(7))
                .group("S (1:10)", "> 2430")
                .group("S (1:100)", "> 24300")
                .group("T (1:10)", "< 3")
                .text())
        .review()
        .press("Reject the plate and repeat");
    assertThat(user.table(TableName.RERUN, "sample_id", "next_dilution"))
        .containsExactly("S|10", "S|100", "T|10");
  }

  @Test
  void aCalibratorsDilutionIsSaidNotToReachTheCurve() {
    user.drop("p.csv", threeDoubts())
        .tab("Plate")
        .well("B1")
        .press("Correct name, type or dilution…")
        .type("Dilution, such as 1:50", "1:50")
        .sees("This will not reach the curve")
        .press("Correct")
        .tab("Overview")
        .sees("A correction does not reach the curve");
    assertThat(user.table(TableName.EDITS, "value")).containsExactly("50");
  }
}
