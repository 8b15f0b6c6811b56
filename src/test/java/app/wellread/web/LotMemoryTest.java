package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Verdict;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A dropped plate against the kept plates of its lot. */
class LotMemoryTest extends WithLibrary {
  private static String plate(String lot, String control) {
    return MadeUpPlate.clean()
        .field("Product: " + lot)
        .group("QC", control, control)
        .group("S" + control, "9", "9")
        .text();
  }

  /** The median is 50, and the median absolute deviation 1, so the SD is 1.4826 × 5 / 4.2. */
  @BeforeEach
  void keepFivePlates() {
    keep(
        user.drop(
            "1.csv",
            plate("L1", "48"),
            "2.csv",
            plate("L1", "51"),
            "3.csv",
            plate("L1", "50"),
            "4.csv",
            plate("L1", "52"),
            "5.csv",
            plate("L1", "49")),
        "Spring");
  }

  @Test
  void theOfferBecomesOrdinaryEditsThatGiveTheSameVerdictAnywhere() throws IOException {
    PageUser today =
        visitor("", "")
            .drop("new.csv", plate("l1", "80"))
            .sees("5 other plates of the lot l1", "check new (1 control value off)");
    assertThat(today.open().analysis().level()).isEqualTo(Verdict.Level.PASS);
    today
        .press("Compare…")
        .sees("Controls of the lot l1")
        .press("Done")
        .press("Use the lot's targets")
        .seesNo("other plates");
    assertThat(today.table(TableName.EDITS, "action", "sample_id", "value", "reason"))
        .containsExactly("control_target|QC|50 sd 1.783|From 5 kept plates of this lot");
    assertThat(new StudyAnalysis(Fixtures.reopened(today.open().study())).level())
        .isEqualTo(Verdict.Level.LOOK);
  }

  @Test
  void aSoundPlateRaisesNoAlarmAndAnotherLotHearsNothing() {
    visitor("", "").drop("new.csv", plate("L1", "53")).sees("no new control is off");
    visitor("", "").drop("new.csv", plate("L2", "80")).seesNo("The library has");
  }

  @Test
  void whatWasTypedIsOfferedAndNeverReplacesThePlatesOwn() {
    user.drop(
        "edits.csv",
        "action,plate,sample_id,value\n"
            + "control_range,2,QC,40..60\n"
            + "control_target,2,QC,55 sd 5\n"
            + "no_hook,2,,\n");
    PageUser today =
        visitor("", "")
            .drop("new.csv", plate("L1", "53"))
            .press("Use the lot's ranges, hook choices and targets");
    assertThat(today.table(TableName.EDITS, "action", "value"))
        .containsExactlyInAnyOrder("control_range|40..60", "control_target|55 sd 5", "no_hook|");
    visitor("", "")
        .drop(
            "new.csv",
            plate("L1", "54"),
            "edits.csv",
            "action,sample_id,value\ncontrol_range,QC,1..99\n")
        .sees("Use the lot's hook choices and targets");
  }

  @Test
  void aStudyIsNotOfferedWhatItsOwnPlatesAlreadyGiveIt() {
    user.drop("6.csv", plate("L1", "53")).seesNo("The library has");
    user.drop("edits.csv", "action,plate\nno_hook,2\n")
        .drop("7.csv", plate("L1", "47"))
        .press("Use the lot's hook choices");
    assertThat(user.table(TableName.EDITS, "plate", "action"))
        .containsExactly("2|no_hook", "7|no_hook");
  }

  /** The mean of 48, 51 and 52 is 50.33, and their SD 2.082. */
  @Test
  void referencePlatesSetTheTarget() {
    user.plateMenu("1", "Use as a reference")
        .plateMenu("2", "Use as a reference")
        .plateMenu("4", "Use as a reference");
    assertThat(
            visitor("", "")
                .drop("new.csv", plate("L1", "53"))
                .press("Use the lot's targets")
                .table(TableName.EDITS, "value"))
        .containsExactly("50.3 sd 2.1");
  }
}
