package app.wellread.analysis;

import static app.wellread.support.Fixtures.causes;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.plate;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Choices;
import app.wellread.assay.CurveOptions;
import app.wellread.assay.Plate;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Excluding, retyping or renaming what is out never turns a verdict into a Pass. */
class NoBoughtPassTest {
  private static String verdict(Plate plate) {
    return rows(plate, TableName.VERDICTS, "verdict", "reason").get(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exclude;;Cal #", "set_type;;Cal #;;sample", "rename;;Cal #;;Other"})
  void calibratorsThatWereOutStillCount(String edit) throws IOException {
    Plate plate =
        new MadeUpPlate()
            .levels("100 100,100 100,50 50,100 100,50 50,100 100,50 100,100 100")
            .plate();
    assertThat(verdict(edited(plate, edit.replace("#", "3"), edit.replace("#", "5"))))
        .startsWith("fail|Only 11 of 16 calibrators pass");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exclude;;Cal #", "set_type;;Cal #;;sample"})
  void theyCountOnWellreadsCurveTooAndTheOthersKeepTheirNominals(String edit) throws IOException {
    Plate plate =
        plate(
                MadeUpPlate.clean()
                    .group("Blank", "@100")
                    .group("S", "9")
                    .text()
                    .replaceAll(",(Reduced|Theoretical).*", ""))
            .with(
                Choices.NONE.withCurves(
                    CurveOptions.STANDARD.withNominals(Map.of("X", 243.0), 3.0)));
    assertThat(verdict(edited(plate, edit.replace("#", "3"), edit.replace("#", "5"))))
        .startsWith("fail|Only 10 of 14 calibrators pass");
    assertThat(
            rows(
                edited(plate, edit.replace("#", "1")),
                TableName.VALUES,
                "sample_id",
                "concentration"))
        .contains("S|9");
    assertThat(verdict(edited(plate, "rename;;Cal 3;;Other"))).startsWith("pass|14 of 14");
  }

  @Test
  void noEditMakesAKitOfFiveLevels() throws IOException {
    Plate plate = new MadeUpPlate().levels("100 100,".repeat(5) + "50 50").plate();
    for (Plate trimmed :
        List.of(
            edited(plate, "set_type;;Cal 6;;sample"),
            edited(plate, "exclude;;Cal 6", "use_recalculated"),
            edited(plate, "set_type;;Cal 6;;negative", "use_recalculated"))) {
      assertThat(verdict(trimmed)).startsWith("look|10 of 10 calibrators pass, on 5 levels");
    }
  }

  private static Plate highControl() throws IOException {
    return MadeUpPlate.clean()
        .group("High", "100", "200")
        .group("Low", "10", "10")
        .group("S", "9")
        .plate();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exclude;;High",
        "exclude;A4",
        "reject;;High",
        "set_dilution;;High;;0.7",
        "set_type;;High;;sample",
        "rename;A3;;;Low\nrename;B3;;;Other"
      })
  void aControlThatWasOutLeavesALookThatReachesTheSamples(String edit) throws IOException {
    String range = "control_range;;High;;80..120";
    assertThat(verdict(edited(highControl(), range))).startsWith("fail");
    Plate plate = edited(highControl(), edit, range, "control_range;A3;Low;;100..200");
    assertThat(verdict(plate))
        .isEqualTo(
            "look|The control High reads 150; its range is 80 to 120. An edit has set the control"
                + " aside, but the samples may still be wrong.");
    assertThat(rows(plate, TableName.BEST_DILUTION, "sample_id", "status")).contains("S|check");
    assertThat(causes(plate)).contains("X: a control was out before it was edited");
  }

  @Test
  void swappingTheNamesOfControlsLeavesALook() throws IOException {
    Plate plate =
        edited(
            highControl(),
            "rename;A3;;;Low",
            "rename;B3;;;High",
            "control_range;;Low;;100..200",
            "control_range;;High;;5..15");
    assertThat(verdict(plate)).startsWith("look|The control High reads 150; its range is 5 to 15.");
  }

  @Test
  void aControlThatWasInRangeCanBeExcluded() throws IOException {
    assertThat(verdict(edited(highControl(), "control_range;;Low;;5..15", "exclude;;Low")))
        .startsWith("pass");
  }

  @Test
  void aControlThatIsStillOutFailsOnce() throws IOException {
    assertThat(causes(edited(highControl(), "control_range;;High;;..90", "exclude;A4")))
        .containsExactly("The control “High” reads too high");
  }
}
