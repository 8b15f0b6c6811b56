package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Accepting, rejecting and choosing a run, on the page. */
class DecidingTest extends Browserless {
  private List<String> best() {
    return user.table(TableName.BEST_DILUTION, "sample_id", "concentration", "status");
  }

  private List<String> edits() {
    return user.table(
        TableName.EDITS, "plate", "action", "sample_id", "analyte", "value", "checks");
  }

  private static MadeUpPlate scattered() {
    return MadeUpPlate.clean().group("S1", "10", "200").group("S2", "42", "42");
  }

  @Test
  void aFailedRunIsAcceptedButNotTheDoubtsOfItsSamples() {
    user.drop("p.csv", scattered().group("QC", "9").range("80", "120").text())
        .sees("reads too low")
        .seesNo("looked at", "replicates disagree")
        .review()
        .sees("1 of 1", "marked as accepted")
        .press("Accept")
        .sees("2 of 2", "S1: replicates disagree");
    assertThat(edits()).containsExactly("p|accept||X||control_range");
    assertThat(best()).containsExactly("S1|105|check", "S2|42|accepted");
    assertThat(user.table(TableName.VERDICTS, "verdict")).containsExactly("fail");
  }

  @Test
  void aValueIsRejectedStruckOutAndTakenBack() {
    user.drop("p.csv", scattered().text())
        .runs()
        .click("S1", -1)
        .press("Reject…")
        .press("Reject")
        .sees("Pick a reason")
        .pick("Reason", "Pipetting or dilution error")
        .press("Reject")
        .tab("Overview")
        .sees("Repeat 1 sample: S1.", "S1 needs a repeat", "Nothing is left to review.");
    assertThat(best()).containsExactly("S1||rejected", "S2|42|ok");
    assertThat(user.runs().rows()).anyMatch(row -> row.endsWith("|↻ 105*"));
    user.click("S1", -1)
        .sees("Rejected: Pipetting or dilution error.")
        .press("Take back the rejection");
    assertThat(edits()).isEmpty();
  }

  @Test
  void aPlateIsRejectedAndItsRepeatGivesTheValues() {
    user.drop("p.csv", scattered().text())
        .runs()
        .click("S2", -1)
        .press("Reject…")
        .pick("Reject", "The whole plate")
        .pick("Reason", "The result cannot be trusted")
        .press("Reject")
        .tab("Overview")
        .sees("The plate is rejected. Repeat 2 samples");
    user.drop("q.csv", MadeUpPlate.clean().group("S1", "11").text());
    assertThat(best()).containsExactly("S1|11|ok", "S2||rejected");
    assertThat(user.table(TableName.RERUN, "sample_id")).containsExactly("S2");
  }

  @Test
  void usingOneRunIsOneStepAcrossPlates() {
    user.drop(
            "a.csv",
            MadeUpPlate.clean().group("S", "100").text(),
            "b.csv",
            MadeUpPlate.clean().group("S", "9", "15").text())
        .results()
        .click("S", -1)
        .press("Use this run: b, neat")
        .sees("The final value will be 12*")
        .pick("Reason", "The run that is used is the repeat")
        .press("Use this run");
    assertThat(edits())
        .containsExactly(
            "a|reject|S|X|in favour of A3, A4 of b, neat|",
            "b|accept|S|X|12 against 100|concentration_cv, repeat_mismatch");
    assertThat(best()).containsExactly("S|12|accepted");
    assertThat(user.table(TableName.VALUES, "plate", "sample_id", "reason"))
        .contains(
            "a|S|Replaced by the run in A3, A4 of b, neat: The run that is used is the repeat.");
    assertThat(user.open().analysis().plates().get(0).edited().describeEdit(0))
        .isEqualTo("Used the run in A3, A4 of b, neat, in place of S (A3) for X");
    user.press("Undo");
    assertThat(edits()).isEmpty();
  }

  @Test
  void aShortRangeIsAcceptedAndANumberBeyondItIsBroughtBackOnlyOnRequest() {
    user.drop(
            "p.csv",
            new MadeUpPlate().levels("100 100,".repeat(5) + "50 50").group("S", "1.5").text())
        .review()
        .sees("No verdict and no sample's value changes")
        .press("Accept")
        .sees("Nothing is left to review.");
    assertThat(best()).containsExactly("S|3|ok");
    user.runs()
        .click("S", -1)
        .press("Use Q-View's number…")
        .sees("Use 1.5 in place of < 3")
        .pick("Reason", "Good enough for this study")
        .press("Accept");
    assertThat(best()).containsExactly("S|1.5|accepted");
  }

  @Test
  void aTargetIsTypedForOneDilutionOfAControl() {
    user.drop(
            "p.csv",
            MadeUpPlate.clean()
                .group("S", "9")
                .group("QC (1:2)", "160")
                .group("QC (1:10)", "900")
                .text())
        .sees("The controls are not judged.")
        .press("Range or target of QC (1:2)")
        .type("Target of X", "100")
        .press("Apply")
        .sees("Type a number above 0")
        .type("SD of X", "8")
        .press("Apply")
        .sees("The control “QC” reads about 60% high", "Off trend.")
        .seesNo("The controls are not judged.");
    assertThat(edits()).containsExactly("p|control_target|QC (1:2)|X|100 sd 8|");
    assertThat(best()).containsExactly("S|9|check");
  }
}
