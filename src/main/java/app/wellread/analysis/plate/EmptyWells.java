package app.wellread.analysis.plate;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.WellType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds wells to which the sample was probably never added. Such wells read below range for every
 * analyte, but so can a real sample. So they are flagged only if they lack analytes that nearly all
 * other samples on the plate have.
 */
final class EmptyWells {
  private static final double AT_BLANK = 2;
  private static final double PRESENT = 3;
  private static final double NEARLY_ALL = 0.9;
  private static final int FEWEST_OTHERS = 8;
  private static final int FEWEST_ANALYTES = 2;

  private static final Topic EMPTY_WELL =
      new Topic(
          Check.EMPTY_WELL,
          Effect.CHECK,
          "the wells look empty",
          "The sample may not have been added. Repeat it.");

  /** {@code alwaysPresent} names the analytes that the other samples have. */
  private record Empty(List<String> alwaysPresent) implements Cause {
    @Override
    public Topic topic() {
      return EMPTY_WELL;
    }

    @Override
    public String detail() {
      return "Every analyte is within twice the blank, although nearly all other samples show "
          + Words.list(alwaysPresent, 4)
          + ".";
    }
  }

  private final EditedPlate plate;

  /**
   * The blank's signal. A competitive analyte is left out, because a strong sample is dark in it.
   */
  private final Map<Analyte, Double> blanks = new LinkedHashMap<>();

  private EmptyWells(EditedPlate plate, List<AnalyteRun> runs) {
    this.plate = plate;
    for (AnalyteRun run : runs.stream().filter(each -> !each.falls()).toList()) {
      Stats.of(
              plate.groups(WellType.NEGATIVE).stream()
                  .flatMap(blank -> signal(blank, run.analyte()).stream())
                  .toList())
          .map(Stats::mean)
          .filter(mean -> mean > 0)
          .ifPresent(mean -> blanks.put(run.analyte(), mean));
    }
  }

  static List<Concern> of(PlateAnalysis analysed) {
    EditedPlate plate = analysed.edited();
    EmptyWells check = new EmptyWells(plate, analysed.runs());
    List<Group> samples = plate.groups(WellType.SAMPLE);
    return samples.stream()
        .filter(check::isDark)
        .filter(group -> isLeastDiluted(group, samples))
        .flatMap(group -> check.concern(group, samples).stream())
        .toList();
  }

  private Optional<Double> signal(Group group, Analyte analyte) {
    return Stats.of(
            group.replicates().stream()
                .filter(rows -> !plate.isExcluded(group, rows.wells(), analyte))
                .map(rows -> rows.signal(analyte).measured())
                .filter(Objects::nonNull)
                .toList())
        .map(Stats::mean);
  }

  private Optional<Double> timesBlank(Group group, Analyte analyte) {
    return signal(group, analyte).map(signal -> signal / requireNonNull(blanks.get(analyte)));
  }

  private boolean isDark(Group group) {
    return blanks.keySet().stream()
        .flatMap(analyte -> timesBlank(group, analyte).stream())
        .allMatch(times -> times <= AT_BLANK);
  }

  private static boolean isLeastDiluted(Group group, List<Group> samples) {
    return samples.stream()
        .noneMatch(
            other ->
                other.sampleKey().equals(group.sampleKey())
                    && other.dilutionFactor() < group.dilutionFactor());
  }

  private Optional<Concern> concern(Group dark, List<Group> samples) {
    List<Group> others =
        samples.stream()
            .filter(
                other ->
                    other.dilutionFactor() == dark.dilutionFactor()
                        && !other.sampleKey().equals(dark.sampleKey()))
            .toList();
    List<String> alwaysPresent =
        blanks.keySet().stream()
            .filter(analyte -> signal(dark, analyte).isPresent() && isInNearlyAll(others, analyte))
            .map(Analyte::name)
            .toList();
    return others.size() < FEWEST_OTHERS || alwaysPresent.size() < FEWEST_ANALYTES
        ? Optional.empty()
        : Optional.of(Concern.of(new Empty(alwaysPresent)).in(dark));
  }

  private boolean isInNearlyAll(List<Group> samples, Analyte analyte) {
    long present =
        samples.stream()
            .flatMap(sample -> timesBlank(sample, analyte).stream())
            .filter(times -> times > PRESENT)
            .count();
    return present >= NEARLY_ALL * samples.size();
  }
}
