package app.wellread.analysis;

import static app.wellread.support.Fixtures.after;
import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.edited;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Plate;
import app.wellread.support.MadeUpPlate;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every run is evidence. The limits are 2 and 500 in the well, so a well is clear from 20 on. */
class EveryRunTest {
  /** Each run is a dilution, a colon, and its wells parted by slashes: {@code 10:90/110}. */
  private static Plate runs(String name, String runs) throws IOException {
    MadeUpPlate made = new MadeUpPlate().limits(2, 500);
    for (String run : runs.split(" +", -1)) {
      String[] parts = run.split(":", -1);
      made.group("P (1:" + parts[0] + ")", parts[1].split("/", -1));
    }
    return made.without("Pixel").named(name);
  }

  private static String best(Plate... plates) {
    return rows(analysis(plates), TableName.BEST_DILUTION, "flag", "concentration", "status")
        .get(0)
        .replaceFirst("\\|", "")
        .replace('|', ' ');
  }

  private static List<String> warnings(Plate... plates) {
    return after("warning|", rows(analysis(plates), TableName.FINDINGS, "severity", "check"))
        .stream()
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Below range is a result, and only a clear run speaks against it.
          1:<2 400:2400              | <2 ok       | ''
          1:<2 10:199                | <2 ok       | ''
          1:<2 10:200                | <2 check    | dilution_mismatch
          1:<2 10:<20 100:40000      | <2 ok       | ''
          # Numbers contradict beyond three times, by their nearest wells.
          1:100 10:300               | 100 ok      | ''
          1:100 10:301               | 100 check   | dilution_mismatch
          1:90/110 10:329/400        | 100 ok      | ''
          1:90/110 10:331/400        | 100 check   | dilution_mismatch
          1:450 10:150               | 450 ok      | ''
          1:451 10:150               | 451 check   | dilution_mismatch
          1:400/480 10:110/134       | 440 ok      | ''
          1:100 2:100 4:400          | 100 check   | dilution_mismatch
          1:100 10:100 100:<200 1000:400000 | 100 ok | ''
          # A limit contradicts beyond two times.
          1:>500 10:250              | 250 ok      | ''
          1:>500 10:249              | 249 check   | dilution_mismatch
          1:>500 10:<20              | ' check'    | dilution_mismatch
          # A run in doubt gives way to a clear one only, and still speaks.
          1:100/200 10:200           | 200 ok      | concentration_cv
          1:100/200 10:199           | 150 check   | concentration_cv
          1:100/200 10:199 20:400    | 400 ok      | concentration_cv
          1:100/200 10:200/400       | 150 check   | concentration_cv
          1:20/60 10:200             | 200 check   | concentration_cv dilution_mismatch
          1:5/15 10:200              | 200 check   | concentration_cv dilution_mismatch
          # Wells on both sides of a limit give no value, but they are evidence.
          1:2.1/<2 400:2400          | 2400 check  | faint_run dilution_mismatch
          1:2.1/<2 10:300            | 300 check   | dilution_mismatch
          1:490/>500 10:520          | 520 ok      | ''
          1:490/>500 10:100          | 100 check   | dilution_mismatch
          1:Masked 400:2400          | 2400 ok     | ''
          """)
  void theChosenRunIsHeldAgainstTheOthers(String runs, String best, String checks)
      throws IOException {
    Plate plate = runs("a", runs);
    assertThat(best(plate).replace("incalculable", "")).isEqualTo(best);
    assertThat(String.join(" ", warnings(plate))).isEqualTo(checks);
    assertThat(rows(plate, TableName.RERUN)).hasSize(best.endsWith("ok") ? 0 : 1);
  }

  /** A pair has a CV of 20% when one is 1.3294 times the other. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1:100     | 1:132      | 116 ok
          1:100     | 1:133      | 116.5 check
          1:90/110  | 1:146/150  | 124 ok
          1:90/110  | 1:147/150  | 124.25 check
          1:2       | 1:4        | 3 ok
          1:2       | 1:4.2      | 3.1 check
          10:20     | 10:40      | 30 ok
          1:4       | 1:<2       | 4 ok
          1:4.1     | 1:<2       | 4.1 check
          1:250     | 1:>500     | 250 ok
          1:249     | 1:>500     | 249 check
          1:<2      | 1:>500     | ' check'
          1:10      | 1:250/370  | 10 check
          1:10      | 1:10/310   | 10 ok
          """)
  void repeatsOnTwoPlatesAreComparedInEitherOrder(String first, String second, String best)
      throws IOException {
    Plate one = runs("a", first);
    Plate other = runs("b", second);
    assertThat(List.of(best(one, other), best(other, one)))
        .map(text -> text.replace("incalculable", ""))
        .containsOnly(best);
    assertThat(warnings(one, other).contains("repeat_mismatch")).isEqualTo(best.endsWith("check"));
  }

  @Test
  void aContradictionNamesBothRunsAndMarksBoth() throws IOException {
    StudyAnalysis study = analysis(runs("a", "1:250/370"), runs("b", "1:10"));
    assertThat(rows(study, TableName.RERUN, "reason"))
        .containsExactly("The repeats disagree: 10 (neat, b) against 310 (neat, a, check).");
    assertThat(rows(study, TableName.VALUES, "status")).containsExactly("check", "check");
  }

  @Test
  void anAcceptedScatterIsNotAveragedWithARunFarFromIt() throws IOException {
    Plate accepted = edited(runs("a", "1:10/310"), "accept;;P;;;;concentration_cv");
    assertThat(best(accepted, runs("b", "1:10"))).isEqualTo("85 check");
    assertThat(best(accepted, runs("b", "1:60"))).isEqualTo("110 accepted");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <2    | exclude;A3 | 2400  | 2400 check
          <2    | reject;A3  | 2400  | 2400 check
          19    | reject;A3  | 2400  | 2400 check
          19    | exclude;A3 | 2400  | 2400 check
          20    | reject;A3  | 2400  | 2400 ok
          >500  | exclude;A3 | 2400  | 2400 ok
          <2    | reject;A3  | 8000  | 8000 ok
          """)
  void aFaintRunIsInDoubtOnceALessDilutedLowOneIsLost(
      String neat, String edit, String diluted, String best) throws IOException {
    assertThat(best(edited(runs("a", "1:" + neat + " 400:" + diluted), edit))).isEqualTo(best);
  }

  @Test
  void aFailedRunContradictsNothingButLeavesAFaintOneAlone() throws IOException {
    Plate failed =
        new MadeUpPlate()
            .limits(2, 500)
            .group("QC", "200")
            .range("80", "120")
            .group("P", "<2")
            .plate()
            .named("a");
    assertThat(best(failed, runs("b", "1:300"))).isEqualTo("300 ok");
    assertThat(rows(analysis(failed, runs("b", "400:2400")), TableName.RERUN, "reason"))
        .containsExactly(
            "2400 (1:400, b) may be only background, and the less diluted run cannot be used: < 2"
                + " (neat, a, failed).");
    assertThat(best(failed, runs("b", "400:2400 800:16000"))).isEqualTo("16000 check");
  }

  @Test
  void withoutALimitEveryRunIsClear() throws IOException {
    assertThat(
            best(new MadeUpPlate().group("P", "Incalculable Low").group("P (1:10)", "5").plate()))
        .isEqualTo("5 check");
  }

  @Test
  void noHookDropsOnlyTheContradictionsInWhichTheMoreDilutedRunIsHigher() throws IOException {
    assertThat(best(edited(runs("a", "1:100 10:400"), "no_hook"))).isEqualTo("100 ok");
    assertThat(best(edited(runs("a", "1:<2 10:>5000"), "no_hook"))).isEqualTo("<2 ok");
    assertThat(best(edited(runs("a", "1:480 2:100"), "no_hook"))).isEqualTo("480 check");
    assertThat(best(edited(runs("a", "1:100"), "no_hook"), runs("b", "1:400")))
        .isEqualTo("250 check");
  }
}
