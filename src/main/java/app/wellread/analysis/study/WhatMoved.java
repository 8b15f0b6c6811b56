package app.wellread.analysis.study;

import static java.util.Objects.requireNonNull;
import static java.util.function.Predicate.not;

import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.ControlCause;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Topic;
import app.wellread.assay.Check;
import app.wellread.assay.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rule that says, where a control is off trend, whether it is the control or the calibrators
 * that have moved.
 */
public final class WhatMoved {
  public static final Topic CALIBRATORS =
      new Topic(
          Check.CALIBRATORS_SHIFTED,
          Effect.LOOK,
          "the calibrators are off",
          "The samples are then wrong by as much as the control. Use another plate's curve, or"
              + " repeat the plate.");
  public static final Topic CONTROL =
      new Topic(
          Check.CONTROL_TREND,
          Effect.LOOK,
          "the control is off",
          "If only the control was prepared wrongly, accept the samples. If they were prepared with"
              + " it, repeat the plate.");

  private static final double MOVED = 1.5;
  private static final double STEADY = 1.3;

  /** The medians of the signals over those of the lot's other plates. */
  private record Signals(double calibrators, double control) {
    String text() {
      return "Against the lot's other plates, the calibrators' signal is "
          + Numbers.exact(Numbers.round(calibrators, 2))
          + " times the usual, and the control's "
          + Numbers.exact(Numbers.round(control, 2))
          + ".";
    }
  }

  /**
   * {@code trend} is what the analyte's control reads; null for an analyte whose control does not
   * show it.
   */
  private record CalibratorsShifted(Signals signals, @Nullable Cause trend) implements Cause {
    @Override
    public Topic topic() {
      return CALIBRATORS;
    }

    @Override
    public String detail() {
      return (signals.text() + " " + (trend == null ? "" : trend.detail())).strip();
    }

    @Override
    public String title() {
      return signals.calibrators() < 1
          ? "the calibrators are dim, and the control is not"
          : "the calibrators are bright, and the control is not";
    }

    @Override
    public Object subject() {
      return signals.calibrators() < 1;
    }

    @Override
    public boolean marksWholeRun() {
      return true;
    }

    @Override
    public boolean needsStudy() {
      return true;
    }

    /** Earlier releases blamed the control. */
    @Override
    public boolean isAmong(List<Check> checks) {
      return checks.contains(check()) || checks.contains(Check.CONTROL_TREND);
    }
  }

  private record ControlMoved(Signals signals, TrendCause.OffTrend trend) implements ControlCause {
    @Override
    public Topic topic() {
      return CONTROL;
    }

    @Override
    public String detail() {
      return trend.detail() + " It is the control that has moved. " + signals.text();
    }

    @Override
    public String title() {
      return trend.title() + " (the calibrators are as usual)";
    }

    @Override
    public Object subject() {
      return trend.subject();
    }

    @Override
    public Optional<Double> ratio() {
      return trend.ratio();
    }

    @Override
    public boolean needsStudy() {
      return true;
    }
  }

  private WhatMoved() {}

  /** The plate's concerns from its controls, with the cause named where the signals show one. */
  static List<Concern> explain(PlateAnalysis plate, List<Concern> found, LotSignals lot) {
    List<Concern> off =
        found.stream()
            .filter(
                concern ->
                    isOffTrend(concern)
                        && plate.run(requireNonNull(concern.analyte())).lender().isEmpty())
            .toList();
    if (off.isEmpty()) {
      return found;
    }
    Predicate<LotSignals.Ratio> ofOffAnalyte =
        each -> off.stream().anyMatch(concern -> concern.isAbout(each.analyte()));
    Optional<Double> calibrators =
        lot.median(plate, ofOffAnalyte.and(not(LotSignals.Ratio::isOfControl)));
    Optional<Double> control =
        lot.median(
            plate,
            each ->
                off.stream()
                    .anyMatch(
                        concern ->
                            concern.isAbout(each.analyte())
                                && concern.groups().contains(each.group())));
    if (calibrators.isEmpty() || control.isEmpty()) {
      return found;
    }
    Signals signals = new Signals(calibrators.get(), control.get());
    if (times(signals.calibrators()) >= MOVED && times(signals.control()) <= STEADY) {
      return Stream.concat(
              replacing(found, off, trend -> new CalibratorsShifted(signals, trend)),
              unseen(plate, off, signals, lot))
          .toList();
    }
    return times(signals.control()) >= MOVED && times(signals.calibrators()) <= STEADY
        ? replacing(found, off, trend -> new ControlMoved(signals, trend)).toList()
        : found;
  }

  private static boolean isOffTrend(Concern concern) {
    return concern.cause() instanceof TrendCause.OffTrend && !concern.isNote();
  }

  private static Stream<Concern> replacing(
      List<Concern> found, List<Concern> off, Function<TrendCause.OffTrend, Cause> named) {
    return found.stream()
        .map(
            concern ->
                off.contains(concern)
                    ? new Concern(
                        named.apply((TrendCause.OffTrend) concern.cause()),
                        concern.groups(),
                        concern.wells(),
                        concern.spot())
                    : concern);
  }

  /**
   * The same calibrators are just as wrong for an analyte whose control is out of range, or
   * scatters too widely to show it.
   */
  private static Stream<Concern> unseen(
      PlateAnalysis plate, List<Concern> off, Signals signals, LotSignals lot) {
    return plate.runs().stream()
        .filter(run -> run.lender().isEmpty())
        .map(AnalyteRun::analyte)
        .filter(analyte -> off.stream().noneMatch(concern -> concern.isAbout(analyte)))
        .filter(
            analyte ->
                lot.median(plate, each -> !each.isOfControl() && each.analyte().equals(analyte))
                    .filter(
                        ratio ->
                            times(ratio) >= MOVED && (ratio < 1) == (signals.calibrators() < 1))
                    .isPresent())
        .map(analyte -> Concern.of(new CalibratorsShifted(signals, null)).about(analyte));
  }

  /** How far a ratio is from 1, whichever way. */
  static double times(double ratio) {
    return Math.max(ratio, 1 / ratio);
  }
}
