package app.wellread.analysis.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each sample's runs say of each other, kept from one state of a study to the next. After an
 * edit, only the samples of the plates whose judgement has changed are compared again.
 */
public final class Comparisons {
  private final Map<List<Group>, Compared> known = new ConcurrentHashMap<>();
  private final FinalNames names;

  public Comparisons(FinalNames names) {
    this.names = names;
  }

  /**
   * One sample's series, one for each analyte and unit. They hold for as long as their plates have
   * these judgements.
   */
  static final class Compared {
    private final List<Judgement> basis;
    private final List<DilutionSeries> series;
    private final Lazy<List<SeriesChecks.Doubt>> doubts;
    private volatile @Nullable Best best;

    private record Best(String name, List<Judgement> basis, List<BestDilution> values) {}

    private Compared(List<Roster.Member> members, List<Judgement> basis, FinalNames names) {
      this.basis = basis;
      series =
          IntStream.range(0, members.size())
              .boxed()
              .flatMap(
                  i ->
                      SampleRun.of(
                          members.get(i).plate(),
                          basis.get(i).values(members.get(i).group()),
                          names::of))
              .collect(groupingBy(SampleRun::key, LinkedHashMap::new, toList()))
              .values()
              .stream()
              .map(DilutionSeries::new)
              .toList();
      doubts =
          new Lazy<>(
              () ->
                  series.stream().flatMap(each -> SeriesChecks.of(each, names).stream()).toList());
    }

    List<DilutionSeries> series() {
      return series;
    }

    List<SeriesChecks.Doubt> doubts() {
      return doubts.get();
    }

    /** {@code judge} gives each plate's final judgement. */
    List<BestDilution> best(String name, Function<PlateAnalysis, Judgement> judge) {
      List<Judgement> judged =
          basis.stream().map(before -> judge.apply(before.analysed())).toList();
      Best found = best;
      if (found == null || !found.name().equals(name) || !found.basis().equals(judged)) {
        found =
            new Best(
                name,
                judged,
                series.stream()
                    .map(
                        each ->
                            BestDilution.of(name, each, run -> run.in(judge.apply(run.analysed()))))
                    .toList());
        best = found;
      }
      return found.values();
    }
  }

  /** {@code basis} has the judgement of each member's plate. */
  Compared of(List<Roster.Member> members, List<Judgement> basis) {
    return known.compute(
        members.stream().map(Roster.Member::group).toList(),
        (groups, earlier) ->
            earlier != null && earlier.basis.equals(basis)
                ? earlier
                : new Compared(members, basis, names));
  }

  /** Those that are about these plates alone, so that nothing of a closed plate is held. */
  public Comparisons among(Collection<PlateAnalysis> plates, FinalNames now) {
    Set<PlateAnalysis> open = Set.copyOf(plates);
    Comparisons kept = new Comparisons(now);
    if (!names.isSameAs(now)) {
      return kept;
    }
    known.forEach(
        (groups, compared) -> {
          if (compared.basis.stream().allMatch(judged -> open.contains(judged.analysed()))) {
            kept.known.put(groups, compared);
          }
        });
    return kept;
  }
}
