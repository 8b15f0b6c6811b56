package app.wellread.analysis.study;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.Recovery;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.Threshold;
import app.wellread.assay.Well;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One group's concentration of one analyte, on one plate of a study. Its numbers are in the unit
 * that it is {@code reportedAs}.
 */
public record SampleRun(PlateAnalysis analysed, Value value, FinalAnalyte reportedAs) {
  private static final int MOST_LISTED = 12;

  /** Least diluted first, and never by the order in which the files came. */
  static final Comparator<SampleRun> ORDER =
      comparingDouble(SampleRun::dilution)
          .thenComparing(run -> run.plate().name())
          .thenComparingInt(run -> run.group().number());

  /** One analyte in one unit. Runs are compared only within a key. */
  record Key(String analyte, String unit) {
    static Key of(Analyte analyte) {
      return new Key(analyte.name(), analyte.unitKey());
    }
  }

  /** The runs among these values, which are those that are concentrations. */
  static Stream<SampleRun> of(PlateAnalysis analysed, List<Value> values) {
    return of(analysed, values, FinalAnalyte::unchanged);
  }

  static Stream<SampleRun> of(
      PlateAnalysis analysed, List<Value> values, Function<Analyte, FinalAnalyte> names) {
    return values.stream()
        .filter(value -> value.run().measure() == Measure.CONCENTRATION)
        .map(value -> new SampleRun(analysed, value, names.apply(value.analyte())));
  }

  /** The same run, with the status that its value has in this judgement of its plate. */
  public SampleRun in(Judgement judged) {
    Value now = judged.value(group(), analyte());
    return now.equals(value) ? this : new SampleRun(analysed, now, reportedAs);
  }

  Key key() {
    return Key.of(reportedAs.analyte());
  }

  /** A concentration in the well, as one of the sample. */
  private double ofSample(double inWell) {
    return reportedAs.convert(inWell * dilution());
  }

  /** The lower limit at its dilution, if one is known. */
  public Optional<Double> lowerLimit() {
    return Optional.ofNullable(value.run().lowerLimit()).map(this::ofSample);
  }

  public Optional<Double> upperLimit() {
    return Optional.ofNullable(value.run().limits().high()).map(this::ofSample);
  }

  public Plate plate() {
    return analysed.plate();
  }

  public Group group() {
    return value.group();
  }

  /** As its plate has it. */
  public Analyte analyte() {
    return value.analyte();
  }

  public Reading reading() {
    return reportedAs.convert(value.reading());
  }

  public double dilution() {
    return group().dilutionFactor();
  }

  double threshold(Threshold threshold) {
    return analysed.edited().threshold(threshold);
  }

  public Status status() {
    return value.status();
  }

  public boolean inRange() {
    return reading().flag() == Flag.NONE;
  }

  boolean above() {
    return reading().isAboveRange();
  }

  boolean below() {
    return reading().isBelowRange();
  }

  /** Whether it says anything of how much is in the sample. */
  boolean tells() {
    return inRange() || above() || below();
  }

  /** Its number or limit. Incalculable High and Low stand at the analyte's limit. */
  public double amount() {
    Double number = reading().value();
    if (number != null) {
      return number;
    }
    Bounds limits = value.run().limits();
    return ofSample(
        above()
            ? requireNonNullElse(limits.high(), Double.POSITIVE_INFINITY)
            : requireNonNullElse(limits.low(), 0.0));
  }

  /**
   * Whether it stands well above background, which a dilution multiplies into what looks like a
   * result.
   */
  boolean isClear() {
    return above() || (inRange() && !isNearBackground(amount()));
  }

  boolean isFaint() {
    return inRange() && !isClear();
  }

  private boolean isNearBackground(double amount) {
    Double limit = value.run().lowerLimit();
    return limit != null
        && amount / dilution() < threshold(Threshold.HOOK_SIGNAL) * reportedAs.convert(limit);
  }

  /** Whether its wells were faint or below range, whatever has become of its value since. */
  boolean wasLow() {
    List<Reading> readings =
        value.original().value() != null || value.original().isBelowRange()
            ? List.of(reportedAs.convert(value.original()))
            : wells();
    return !readings.isEmpty()
        && readings.stream()
            .allMatch(
                each ->
                    each.isBelowRange()
                        || (each.measured() != null
                            && (isNearBackground(each.measured())
                                || isUnderPlateRange(each.measured()))));
  }

  private boolean isUnderPlateRange(double amount) {
    Recovery recovery = value.run().recovery();
    Double low = recovery.isUsable() ? recovery.range().low() : null;
    return low != null && amount / dilution() < reportedAs.convert(low);
  }

  /** The wells that gave a number or a limit. Those that were excluded count only if all were. */
  private List<Reading> wells() {
    return (status() == Status.EXCLUDED ? value.replicates() : value.used())
        .stream()
            .map(well -> reportedAs.convert(well.reading()))
            .filter(well -> well.value() != null || well.isBelowRange() || well.isAboveRange())
            .toList();
  }

  /**
   * Where it says that the sample lies: beyond its limit, or between its lowest and its highest
   * well.
   */
  Bounds span() {
    if (below() || above()) {
      return below() ? new Bounds(null, amount()) : new Bounds(amount(), null);
    }
    return Bounds.around(Stream.concat(Stream.of(reading()), wells().stream()).toList());
  }

  /** What tells it from the sample's other runs: "A3, A4 of day-2, 1:50". */
  String place() {
    return Well.join(group().wells()) + " of " + plate().name() + ", " + Words.dilution(dilution());
  }

  /**
   * Whether its numbers say nothing of the sample, because its curve failed or its whole plate was
   * rejected.
   */
  boolean isWorthless() {
    return !status().isUsable()
        && (value.run().recovery().outcome().level() == Verdict.Level.FAIL
            || plate().analytes().stream().allMatch(analysed.edited()::isRejected));
  }

  String describe() {
    Reading shown = status() == Status.EXCLUDED ? reportedAs.convert(value.original()) : reading();
    String number = value.computed() || reportedAs.lotFactor() != 1 ? shown.brief() : shown.text();
    return (shown.flag() == Flag.MISSING
            ? "no value"
            : number
                + (reportedAs.power() == 0 || shown.value() == null
                    ? ""
                    : " " + reportedAs.analyte().unit()))
        + " ("
        + Words.dilution(dilution())
        + ", "
        + plate().name()
        + (group().isRenamed() ? ", named " + group().reported().sampleId() + " there" : "")
        + (status() == Status.OK ? "" : ", " + status().id())
        + ")";
  }

  static String describe(List<SampleRun> runs) {
    String shown = runs.stream().limit(MOST_LISTED).map(SampleRun::describe).collect(joining(", "));
    return runs.size() > MOST_LISTED
        ? shown + " and " + (runs.size() - MOST_LISTED) + " more"
        : shown;
  }

  /** Whether the two are of one group. Their statuses may have been given at different stages. */
  boolean isSameAs(SampleRun other) {
    return group().equals(other.group());
  }
}
