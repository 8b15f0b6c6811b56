package app.wellread.library;

import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.ControlResult;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Newly dropped plates against the kept plates of their lot, by the rules of any study.
 *
 * @param together the kept plates and the new ones, all as they would be with the advice taken
 * @param fresh the names of the new ones
 * @param elsewhere whether any of the kept plates is in another study than the one that is open
 */
public record LotHistory(
    String lot, StudyAnalysis together, Set<String> fresh, boolean elsewhere, LotAdvice advice) {
  /** Twenty runs are the usual basis for a control's limits. */
  private static final int MOST_PLATES = 20;

  /**
   * {@code fresh} are plates of {@code open}, and of one lot. Empty if no other plate of that lot
   * is kept.
   */
  public static Optional<LotHistory> of(Studies studies, Study open, List<Plate> fresh)
      throws IOException {
    String lot = fresh.stream().findFirst().flatMap(Plate::lot).orElse("");
    if (lot.isEmpty()) {
      return Optional.empty();
    }
    Set<String> own = fresh.stream().map(Plate::id).collect(toSet());
    List<PlateIndex.Held> held =
        studies.plates().ofLot(lot).stream()
            .filter(each -> !own.contains(each.plateId()))
            .limit(MOST_PLATES)
            .toList();
    if (held.isEmpty()) {
      return Optional.empty();
    }

    // The new plates go first, so that they keep their names.
    Study all = new Study(fresh, Set.of());
    Set<String> reference = new HashSet<>();
    for (PlateIndex.Held each : held) {
      all = all.add(studies.plates().read(each));
      if (each.reference()) {
        reference.add(all.plates().get(all.plates().size() - 1).name());
      }
    }
    all = all.with(all.plates(), reference);
    StudyAnalysis kept =
        new StudyAnalysis(
            new Study(all.plates().subList(fresh.size(), all.plates().size()), reference));
    Set<String> inStudy = open.plates().stream().map(Plate::id).collect(toSet());
    boolean elsewhere = held.stream().anyMatch(each -> !inStudy.contains(each.plateId()));
    LotAdvice advice = new LotAdvice(kept, elsewhere);
    StudyAnalysis plain = kept.update(all);
    StudyAnalysis advised =
        plain.update(
            all.map(
                plate ->
                    plate.with(
                        plate
                            .edits()
                            .plus(advice.editsFor(plain.plate(plate.name()).orElseThrow())))));
    return Optional.of(
        new LotHistory(
            lot, advised, fresh.stream().map(Plate::name).collect(toSet()), elsewhere, advice));
  }

  public int keptPlates() {
    return together.plates().size() - fresh.size();
  }

  /** The new plates' controls, as they would be judged. */
  public Map<String, List<ControlResult>> controls() {
    Map<String, List<ControlResult>> controls = new LinkedHashMap<>();
    together.inRunOrder().stream()
        .filter(plate -> fresh.contains(plate.plate().name()))
        .forEach(plate -> controls.put(plate.plate().name(), together.judge(plate).controls()));
    return controls;
  }

  public boolean hasControlOff() {
    return controls().values().stream().flatMap(List::stream).anyMatch(ControlResult::isOff);
  }

  /** How the new plates' controls stand, in a sentence or two. */
  public String summary() {
    Map<String, List<ControlResult>> controls = controls();
    String start =
        "The library has "
            + Numbers.count(keptPlates(), "other plate")
            + " of the lot "
            + lot
            + ".";
    List<String> off =
        controls.entrySet().stream()
            .map(
                plate ->
                    Map.entry(
                        plate.getKey(),
                        plate.getValue().stream().filter(ControlResult::isOff).count()))
            .filter(plate -> plate.getValue() > 0)
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .map(
                plate ->
                    plate.getKey()
                        + " ("
                        + Numbers.count(plate.getValue(), "control value")
                        + " off)")
            .toList();
    if (!off.isEmpty()) {
      return start + " Against them, check " + Words.list(off, 3) + ".";
    }
    return controls.values().stream().flatMap(List::stream).anyMatch(ControlResult::isJudged)
        ? start + " Against them, no new control is off."
        : start;
  }
}
