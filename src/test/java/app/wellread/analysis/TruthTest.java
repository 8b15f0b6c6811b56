package app.wellread.analysis;

import static app.wellread.support.Fixtures.analysis;
import static app.wellread.support.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.study.BestDilution;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.support.KnownStudy;
import app.wellread.table.TableName;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Final values against the amounts that simulated studies were made from. */
class TruthTest {
  private static final int STUDIES = Integer.getInteger("seeds", 20);

  private record Outcome(KnownStudy.Sample truth, BestDilution best) {
    boolean isOk() {
      return best.status() == Status.OK;
    }

    /** A limit is wrong if the truth lies over three times on its other side. */
    boolean isFarWrong() {
      Reading value = best.value();
      double ratio = value.value() == null ? 1 : value.value() / truth.amount();
      return (ratio > 3 && !value.isBelowRange()) || (ratio < 1 / 3.0 && !value.isAboveRange());
    }

    @Override
    public String toString() {
      return truth + " gave " + best.value().text() + ": " + best.reason();
    }
  }

  private static final List<Outcome> OUTCOMES = new ArrayList<>();

  @BeforeAll
  static void runTheStudies() throws IOException {
    for (int seed = 0; seed < STUDIES; seed++) {
      KnownStudy known = new KnownStudy(seed);
      StudyAnalysis study = analysis(known.plates().toArray(Plate[]::new));
      known
          .samples()
          .forEach(
              sample ->
                  OUTCOMES.add(new Outcome(sample, study.bestDilutions(sample.name()).get(0))));
    }
  }

  private static List<Outcome> correctlyRun() {
    return OUTCOMES.stream().filter(each -> !each.truth().misdiluted()).toList();
  }

  @Test
  void aCorrectlyRunSampleIsNeverOkAndOverThreeTimesWrong() {
    assertThat(correctlyRun())
        .hasSizeGreaterThan(30 * STUDIES)
        .noneMatch(each -> each.isOk() && each.isFarWrong());
  }

  /** A hook is a doubt by design, so those samples are left out. */
  @Test
  void underTwoPercentOfThemAreDoubted() {
    List<Outcome> plain = correctlyRun().stream().filter(each -> !each.truth().isHooked()).toList();
    List<Outcome> doubted = plain.stream().filter(each -> !each.isOk()).toList();
    System.out.println(
        doubted.size() + " of " + plain.size() + " correctly run samples are doubted");
    assertThat(doubted).hasSizeLessThan(plain.size() / 50);
  }

  @Test
  void aContradictionIsAlwaysMarked() {
    assertThat(OUTCOMES.stream().filter(each -> isContradicted(each.truth())))
        .hasSizeGreaterThan(STUDIES)
        .allMatch(
            each ->
                !each.isOk()
                    && (each.best().status().needsAttention() || each.best().needsAnotherRun()));
  }

  /**
   * Whether the first run that is not above range is in range, and the next reads four times less,
   * or four times more and well above background.
   */
  private static boolean isContradicted(KnownStudy.Sample sample) {
    List<KnownStudy.Run> runs =
        sample.series().stream().dropWhile(KnownStudy.Run::isAbove).toList();
    if (runs.size() < 2 || !runs.get(0).isInRange() || !runs.get(1).isInRange()) {
      return false;
    }
    KnownStudy.Run next = runs.get(1);
    double ratio = next.amount() / runs.get(0).amount();
    return ratio < 0.25 || (ratio > 4 && next.amount() > 11 * KnownStudy.LLOQ * next.dilution());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theOrderOfTheFilesChangesNothing(int seed) throws IOException {
    List<Plate> plates = new ArrayList<>(new KnownStudy(seed).plates());
    StudyAnalysis inOrder = analysis(plates.toArray(Plate[]::new));
    Collections.reverse(plates);
    Collections.rotate(plates, seed);
    StudyAnalysis shuffled = analysis(plates.toArray(Plate[]::new));
    for (TableName table :
        List.of(
            TableName.FINAL_RESULTS,
            TableName.BEST_DILUTION,
            TableName.RERUN,
            TableName.VALUES,
            TableName.FINDINGS,
            TableName.PLATES)) {
      assertThat(rows(shuffled, table).stream().sorted())
          .as(table.id())
          .containsExactlyElementsOf(rows(inOrder, table).stream().sorted().toList());
    }
  }
}
