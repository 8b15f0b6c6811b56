package app.wellread.analysis.study;

import app.wellread.analysis.common.StageCache;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.FromStudy;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Screening;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The intermediate results that one state of a study passes to the next, so that an edit recomputes
 * only what it affects. No stage keeps results of its own across states.
 */
public final class StudyCache {
  private final StageCache<PlateAnalysis, Screening> screenings;
  private final StageCache<PlateAnalysis, Judgement> judgements;

  /** These three are by a sample's groups. */
  final StageCache<List<Roster.Member>, SampleRuns> runs;

  final StageCache<List<Roster.Member>, ComparedSample> compared;
  final StageCache<List<Roster.Member>, List<BestDilution>> best;

  /** By control, analyte and lot. */
  final StageCache<List<Object>, Optional<ControlSteps.Found>> controlSteps;

  public StudyCache() {
    controlSteps = new StageCache<>();
    screenings = new StageCache<>();
    judgements = new StageCache<>();
    runs = new StageCache<>();
    compared = new StageCache<>();
    best = new StageCache<>();
  }

  /** What still holds of an earlier state, now that these plates are open. */
  public StudyCache(StudyCache earlier, Set<PlateAnalysis> open) {
    Predicate<List<Roster.Member>> allOpen =
        members -> members.stream().map(Roster.Member::plate).allMatch(open::contains);
    screenings = earlier.screenings.keeping(open::contains);
    judgements = earlier.judgements.keeping(open::contains);
    runs = earlier.runs.keeping(allOpen);
    compared = earlier.compared.keeping(allOpen);
    best = earlier.best.keeping(allOpen);
    controlSteps = earlier.controlSteps.keeping(any -> !open.isEmpty());
  }

  public Screening screening(PlateAnalysis plate, FromStudy fromStudy) {
    return screenings.get(plate, fromStudy, () -> new Screening(plate, fromStudy));
  }

  public Judgement judgement(Screening screening, List<Concern> compared) {
    return judgements.get(
        screening.analysed(), List.of(screening, compared), () -> screening.completedBy(compared));
  }
}
