package app.wellread.analysis.review;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.ReviewItem;
import app.wellread.analysis.study.ControlTrend;
import app.wellread.analysis.study.CurveLoans;
import app.wellread.analysis.study.OddCalibrator;
import app.wellread.analysis.study.SampleRun;
import app.wellread.assay.Analyte;
import app.wellread.assay.Band;
import app.wellread.assay.Check;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What could mend a plate's cause, short of rejecting it: leaving out a well, or taking another
 * plate's curve.
 */
public final class PlateRemedies {
  private static final int MOST_WELLS = 4;
  private static final int MOST_LENDERS = 2;

  private final StudyAnalysis study;
  private final RunStep step;
  private final RunStep.Part first;

  PlateRemedies(StudyAnalysis study, RunStep step) {
    this.study = study;
    this.step = step;
    first = step.first();
  }

  List<CauseStep.Outcome> all() {
    return Stream.concat(
            suspects(first).stream().map(this::leavingOut),
            lenders().stream().map(this::usingCurveOf))
        .toList();
  }

  private static boolean isOfCurves(RunStep.Part part) {
    return part.item().check() == Check.CALIBRATOR_RECOVERY
        || part.item().check() == Check.CURVE_FIT;
  }

  /**
   * The calibrator that the lot's other plates blame, or else the wells of the one calibrator or
   * blank that the cause names. Excluding a control would mend nothing.
   */
  public static List<Well> suspects(RunStep.Part part) {
    ReviewItem item = part.item();
    List<Well> odd =
        part.judged().concerns().stream()
            .filter(concern -> isOfCurves(part) && concern.cause() instanceof OddCalibrator)
            .flatMap(concern -> concern.wells().stream())
            .toList();
    boolean namesOne =
        item.groups().size() == 1
            && !item.groups().get(0).isMeasured()
            && !item.analytes().isEmpty()
            && item.wells().size() <= MOST_WELLS;
    List<Well> named =
        namesOne
            ? item.wells().stream().filter(item.groups().get(0).wells()::contains).toList()
            : List.of();
    return (odd.isEmpty() ? named : odd)
        .stream()
            .filter(
                well ->
                    !part.analytes().stream()
                        .allMatch(analyte -> part.judged().edited().isExcluded(well, analyte)))
            .toList();
  }

  /**
   * A well that is off against the lot was made up wrongly, and so goes for every analyte. A
   * calibrator changes Q-View's values only with Wellread's curve.
   */
  private CauseStep.Outcome leavingOut(Well well) {
    Judgement judged = first.judged();
    Group group = judged.edited().groupAt(well).orElseThrow();
    boolean isCalibrator = group.type() == WellType.STANDARD;
    boolean forAll =
        judged.concerns().stream()
                .anyMatch(
                    concern ->
                        concern.cause() instanceof OddCalibrator odd && odd.well().equals(well))
            && 2 * first.analytes().size() > judged.verdicts().size();
    List<Edit> edits = new ArrayList<>();
    rows(forAll ? judged.plate().analytes() : first.analytes(), judged)
        .forEach(name -> edits.add(group.edit(Instruction.EXCLUDE, name).in(List.of(well))));
    List<Analyte> reported =
        first.analytes().stream()
            .filter(
                analyte ->
                    isCalibrator
                        && judged.analysed().run(analyte).basis() == AnalyteRun.Basis.Q_VIEW
                        && judged.analysed().run(analyte).curve().fit() != null)
            .toList();
    rows(reported, judged)
        .forEach(name -> edits.add(Edit.of(Instruction.USE_RECALCULATED, List.of(), "", name)));
    Option option =
        new Option(
            Option.Kind.EXCLUDE,
            (isCalibrator ? "Leave out " : "Exclude ") + well,
            Map.of(judged.plate().name(), edits));
    return new CauseStep.Outcome(
        option,
        verdicts(new Preview(study, option.edits()))
            + (reported.isEmpty() ? "" : " The values will come from Wellread's curve."));
  }

  /** An edit of the whole panel is written once. */
  private static List<String> rows(List<Analyte> analytes, Judgement judged) {
    return analytes.size() > 1 && analytes.size() == judged.verdicts().size()
        ? List.of("")
        : analytes.stream().map(Analyte::name).toList();
  }

  private String verdicts(Preview preview) {
    Judgement after = preview.judge(first.judged().plate());
    Map<Verdict.Level, Long> levels =
        first.analytes().stream()
            .collect(
                groupingBy(
                    analyte -> requireNonNull(after.verdicts().get(analyte)).level(),
                    TreeMap::new,
                    counting()));
    return "The verdict will be "
        + Words.list(
            levels.entrySet().stream()
                .map(
                    each ->
                        each.getKey().title()
                            + (levels.size() == 1 ? "" : " for " + each.getValue()))
                .toList(),
            MOST_WELLS)
        + ".";
  }

  /** The nearest plates of the lot whose own verdicts for these analytes are sound. */
  private List<PlateAnalysis> lenders() {
    if (first.item().check() != Check.CALIBRATORS_SHIFTED
        && !(isOfCurves(first) && step.effect() == Effect.FAIL)) {
      return List.of();
    }
    List<PlateAnalysis> ordered = study.inRunOrder();
    int place = ordered.indexOf(first.judged().analysed());
    return IntStream.range(0, ordered.size())
        .boxed()
        .sorted(comparingInt(i -> Math.abs(i - place)))
        .map(ordered::get)
        .filter(this::canLend)
        .limit(MOST_LENDERS)
        .toList();
  }

  private boolean canLend(PlateAnalysis lender) {
    return step.parts().stream()
        .allMatch(
            part ->
                part.analytes().stream()
                    .allMatch(
                        analyte ->
                            CurveLoans.obstacle(part.judged().analysed(), lender, analyte).isEmpty()
                                && study.judge(lender).verdicts().entrySet().stream()
                                    .anyMatch(
                                        own ->
                                            own.getKey().isSameAs(analyte)
                                                && own.getValue().level() == Verdict.Level.PASS)));
  }

  private CauseStep.Outcome usingCurveOf(PlateAnalysis lender) {
    String name = lender.plate().name();
    Option option =
        new Option(
            Option.Kind.REMEDY,
            "Use the curve of " + name,
            step.edits(
                part ->
                    rows(part.analytes(), part.judged()).stream()
                        .map(
                            analyte ->
                                Edit.of(new Instruction.UseCurve(name), List.of(), "", analyte))));
    Optional<String> now = controls(study);
    String controls =
        controls(new Preview(study, option.edits()).after())
            .map(
                then ->
                    "The controls will read "
                        + then
                        + " of their usual value"
                        + now.map(known -> "; now they read " + known).orElse("")
                        + ".")
            .orElse("No control can show whether that curve fits this plate.");
    return new CauseStep.Outcome(option, controls + " The values will be marked as edited.");
  }

  /** The median of the step's controls over their centres. */
  private Optional<String> controls(StudyAnalysis state) {
    List<Double> ratios = new ArrayList<>();
    for (ControlTrend trend : state.controls().trends()) {
      Band limits = trend.limits();
      trend.points().stream()
          .filter(point -> point.counts() && point.run().inRange() && isOfStep(point.run()))
          .forEach(
              point -> {
                if (limits != null) {
                  ratios.add(point.run().amount() / limits.centre());
                }
              });
    }
    return Stats.of(ratios).map(stats -> Numbers.percent(Math.rint(100 * stats.median())));
  }

  private boolean isOfStep(SampleRun control) {
    return step.parts().stream()
        .anyMatch(
            part ->
                part.judged().plate().name().equals(control.plate().name())
                    && part.analytes().contains(control.analyte()));
  }
}
