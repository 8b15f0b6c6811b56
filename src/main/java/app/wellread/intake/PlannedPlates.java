package app.wellread.intake;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.review.NextPlates;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.Plan;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Matches each newly read plate to the layout that was planned for it, and makes that layout the
 * plate's template, so that the plate is checked against the plan.
 *
 * <p>The plan is worked out anew, and a repeat or a decision may have moved its samples since it
 * was printed. So a plate is only compared with a layout that has the same samples, most of them in
 * the same wells. Any other comparison would raise false alarms.
 */
public final class PlannedPlates {
  private final Study before;
  private final StudyAnalysis analysis;
  private final List<NextPlates.Layout> planned;

  private PlannedPlates(Study before) {
    this.before = before;
    analysis = new StudyAnalysis(before);
    planned = NextPlates.of(analysis).plates();
  }

  /** {@code fresh} has the names of the plates that have come since the plan was drawn. */
  public static Study check(Study study, Set<String> fresh, Consumer<String> remark) {
    Predicate<Plate> unchecked =
        plate -> fresh.contains(plate.name()) && plate.choices().template() == null;
    if (!study.hasList() || study.plates().stream().noneMatch(unchecked)) {
      return study;
    }
    PlannedPlates now =
        new PlannedPlates(
            study.with(
                study.plates().stream().filter(plate -> !fresh.contains(plate.name())).toList(),
                study.reference()));
    // A lab may have printed all its plates before it ran the first.
    PlannedPlates atFirst = new PlannedPlates(study.with(List.of(), Set.of()));
    Study checked =
        study.map(
            plate ->
                !unchecked.test(plate)
                    ? plate
                    : now.planOf(plate)
                        .or(() -> atFirst.planOf(plate))
                        .map(template -> plate.with(plate.choices().withTemplate(template)))
                        .orElse(plate));
    List<String> others = checked.plates().stream().filter(unchecked).map(Plate::name).toList();
    if (!others.isEmpty() && !now.planned.isEmpty()) {
      remark.accept(
          Words.list(others, 3)
              + (others.size() == 1 ? " is" : " are")
              + " not laid out as planned, and so not checked against the plan. The samples count"
              + " all the same.");
    }
    return checked;
  }

  private Optional<Template> planOf(Plate plate) {
    Map<Well, String> samples = new HashMap<>();
    plate
        .layout()
        .assignments()
        .forEach(
            (well, entry) -> {
              if (isSample(entry)) {
                samples.put(well, SampleNames.looseKey(requireNonNullElse(entry.sampleId(), "")));
              }
            });
    return planned.stream()
        .filter(layout -> isPlanOf(layout, samples))
        .findFirst()
        .map(layout -> asFarAsChosen(layout.template(), plate, before));
  }

  /**
   * {@code found} has the plate's samples by their wells. A name that the list lacks may be a slip
   * in typing.
   */
  private boolean isPlanOf(NextPlates.Layout layout, Map<Well, String> found) {
    Map<Well, String> wanted = new HashMap<>();
    layout
        .samples()
        .forEach(
            run ->
                run.wells().forEach(well -> wanted.put(well, SampleNames.looseKey(run.sample()))));
    List<Well> moved =
        found.keySet().stream()
            .filter(well -> !Objects.equals(found.get(well), wanted.get(well)))
            .toList();
    SampleJoin list = analysis.sampleSheet().orElseThrow();
    return 2 * moved.size() < found.size()
        && moved.stream()
            .allMatch(
                well ->
                    !list.isListed(requireNonNull(found.get(well)))
                        || (wanted.containsValue(found.get(well))
                            && found.containsValue(wanted.get(well))));
  }

  /**
   * What Wellread had to make up is not held against the plate: the calibrators and controls of a
   * layout by numbers, and a dilution that nobody gave.
   */
  private static Template asFarAsChosen(Template planned, Plate plate, Study before) {
    Plan plan = requireNonNull(before.finalOptions().plan());
    boolean byNumbers =
        plan.template() == null && (plan.counts() != null || before.plates().isEmpty());
    boolean anyDilution =
        plan.dilutions().isEmpty()
            && before.plates().isEmpty()
            && planned.assignments().values().stream()
                .filter(PlannedPlates::isSample)
                .allMatch(entry -> Objects.equals(entry.dilution(), 1.0));
    Template own = plate.layout();
    Map<Well, Template.Assignment> wells = new HashMap<>(planned.assignments());
    wells.replaceAll(
        (well, entry) -> {
          if (!isSample(entry)) {
            return byNumbers && !isSample(own.at(well)) ? own.at(well) : entry;
          }
          return anyDilution
              ? new Template.Assignment(
                  entry.sampleId(), entry.groupType(), own.at(well).dilution())
              : entry;
        });
    return new Template("the plan", planned.geometry(), wells, List.of());
  }

  private static boolean isSample(Template.Assignment entry) {
    return entry.type().equals(Optional.of(WellType.SAMPLE));
  }
}
