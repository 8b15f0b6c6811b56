package app.wellread.analysis.plate;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.edits.EditedPlate;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Check;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One control's value against its range.
 *
 * @param trended whether it was held against a target, or against the other plates of its lot
 */
public record ControlResult(Value value, Bounds range, Bounds.Side side, boolean trended) {
  static ControlResult of(EditedPlate plate, Value value, boolean trended) {
    Bounds range = plate.controlRange(value.group(), value.analyte());
    if (value.run().measure()
        != Measure.CONCENTRATION) { // The range is one of concentrations, and says nothing about an
      // intensity.
      return new ControlResult(value, range, Bounds.Side.UNKNOWN, trended);
    }
    Bounds.Side side = range.side(value.reading());
    List<Bounds.Side> wells =
        value.used().stream().map(each -> range.side(each.reading())).distinct().toList();
    return new ControlResult(
        value,
        range,
        side == Bounds.Side.UNKNOWN && wells.size() == 1 ? wells.get(0) : side,
        trended);
  }

  public boolean isOut() {
    return side == Bounds.Side.BELOW || side == Bounds.Side.ABOVE;
  }

  public boolean isJudged() {
    return side != Bounds.Side.UNKNOWN || trended;
  }

  /** Whether it is out of its range, or off its trend. */
  public boolean isOff() {
    return isOut() || isOffTrend();
  }

  private boolean isOffTrend() {
    return value.doubts().stream()
        .anyMatch(
            doubt ->
                doubt.cause().isAmong(List.of(Check.CONTROL_TREND))
                    && doubt.groups().contains(value.group()));
  }

  /** A few words on how it stands. */
  public String outcome() {
    return switch (side) {
      case BELOW -> "Too low";
      case ABOVE -> "Too high";
      case INSIDE -> isOffTrend() ? "Off trend" : "In range";
      case UNKNOWN -> !trended ? "Not judged" : isOffTrend() ? "Off trend" : "On trend";
    };
  }

  /** The analyte, its value and its range: "IL-6 99.3 (80 to 120)". */
  public String text() {
    return value.analyte().name()
        + " "
        + value.markedText()
        + (range.isKnown()
            ? " (" + (isOut() ? outcome().toLowerCase(Locale.ROOT) + ": " : "") + range.text() + ")"
            : "");
  }

  /** In report order. */
  public static Map<Group, List<ControlResult>> byControl(List<ControlResult> results) {
    return results.stream()
        .collect(groupingBy(result -> result.value().group(), LinkedHashMap::new, toList()));
  }

  /** How one control stands in all its analytes. */
  public static String tally(List<ControlResult> results) {
    return tally(results, "analyte");
  }

  /** {@code unit} is what each result is counted as. */
  public static String tally(List<ControlResult> results, String unit) {
    if (results.stream().noneMatch(result -> result.range().isKnown() || result.trended())) {
      return "Not judged: it has no range, target or trend to compare with.";
    }
    Map<String, Long> outcomes =
        results.stream()
            .filter(ControlResult::isJudged)
            .collect(groupingBy(ControlResult::outcome, TreeMap::new, counting()));
    long notJudged = results.stream().filter(result -> !result.isJudged()).count();
    return Stream.concat(
            outcomes.entrySet().stream()
                .map(
                    each ->
                        each.getKey()
                            + (results.size() == 1
                                ? "."
                                : ": " + Numbers.count(each.getValue(), unit) + ".")),
            Stream.of(notJudged)
                .filter(count -> count > 0)
                .map(
                    count ->
                        Numbers.count(count, unit)
                            + " could not be compared with a range or a trend."))
        .collect(joining(" "));
  }

  /** A control that has a range, but no reading to hold against it, cannot vouch for the run. */
  Optional<Concern> concern() {
    if (side == Bounds.Side.INSIDE || !range.isKnown()) {
      return Optional.empty();
    }
    Cause cause = isOut() ? new ControlCause.OutOfRange(this) : new ControlCause.Unclear(this);
    return Optional.of(Concern.of(cause).in(value.group()).about(value.analyte()));
  }

  /** One note for all the controls that nothing can be held against. */
  static Optional<Concern> notJudged(List<ControlResult> controls) {
    List<String> names =
        controls.stream()
            .filter(
                each ->
                    !each.range().isKnown()
                        && !each.trended()
                        && !each.value().status().isSetAside())
            .map(each -> each.value().group().sampleId())
            .distinct()
            .toList();
    boolean partly =
        controls.stream()
            .anyMatch(each -> each.isJudged() && names.contains(each.value().group().sampleId()));
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(Concern.of(new ControlCause.NotJudged(names, partly)));
  }
}
