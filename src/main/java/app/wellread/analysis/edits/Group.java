package app.wellread.analysis.edits;

import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Instruction;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import app.wellread.assay.ReportRow;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Statistic;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A well group as it is judged. Its number is its place in the report, and so stays the same under
 * any name. Two groups are equal only if they are the same object.
 */
public final class Group {
  private static final Pattern B0 = Pattern.compile("(?i)B[ _-]?[0₀]");
  private static final Pattern NSB = Pattern.compile("(?i)NSB");

  private final int number;
  private final WellGroup reported;
  private final String sampleId;
  private final WellType type;
  private final Set<WellType> types;
  private final @Nullable Double dilution;
  private final List<Well> wells;
  private final Lazy<String> sampleName;
  private final Lazy<String> sampleKey;
  private final Lazy<String> controlKey = new Lazy<>(() -> SampleNames.controlKey(name()));
  private final List<WellRows> replicates;

  Group(
      int number,
      WellGroup reported,
      String sampleId,
      WellType type,
      Set<WellType> types,
      @Nullable Double dilution) {
    this.types = Set.copyOf(types);
    this.number = number;
    this.reported = reported;
    this.sampleId = sampleId;
    this.type = type;
    this.dilution = dilution;
    wells = reported.wells();
    sampleName = new Lazy<>(() -> sampleName(sampleId, dilutionFactor(), reported));
    sampleKey = new Lazy<>(() -> SampleNames.looseKey(sampleName()));
    replicates = pairRows(reported);
  }

  private static List<WellRows> pairRows(WellGroup group) {
    List<ReportRow> concentrations = new ArrayList<>(group.replicates(Measure.CONCENTRATION));
    // Beside numbered replicates, a bare concentration is the group's result and not a well's.
    if (concentrations.stream().anyMatch(row -> row.label().statistic() == Statistic.REPLICATE)) {
      concentrations.removeIf(row -> row.label().statistic() != Statistic.REPLICATE);
    }
    ReportRow average = averageRow(group, Measure.CONCENTRATION);
    List<WellRows> pairs = new ArrayList<>();
    for (ReportRow signal : group.replicates(Measure.INTENSITY)) {
      ReportRow partner =
          concentrations.stream()
              .filter(row -> row.wells().equals(signal.wells()))
              .findFirst()
              .orElse(null);
      concentrations.remove(partner);
      pairs.add(new WellRows(signal.wells(), signal, partner, average));
    }
    concentrations.forEach(row -> pairs.add(new WellRows(row.wells(), null, row, average)));
    return pairs;
  }

  /** The group's place in the report, counted from 0. */
  public int number() {
    return number;
  }

  /** The group as Q-View wrote it. */
  public WellGroup reported() {
    return reported;
  }

  public String sampleId() {
    return sampleId;
  }

  /** The sample's name with its dilution, as in {@code P7 (1:50)}. */
  public String name() {
    return dilutionFactor() == 1
        ? sampleId
        : sampleId + " (" + Words.dilution(dilutionFactor()) + ")";
  }

  /** The name under which it joins the sample's other runs: P1 for {@code P1 50x (1:50)}. */
  public String sampleName() {
    return sampleName.get();
  }

  /** Equal for one control at one dilution, on any plate. */
  public String controlKey() {
    return controlKey.get();
  }

  /** Equal for the groups of one sample. */
  public String sampleKey() {
    return sampleKey.get();
  }

  /**
   * A name that repeats the report's dilution is still the same sample once that dilution has been
   * corrected.
   */
  static String sampleName(String sampleId, double dilution, WellGroup reported) {
    String name = SampleNames.withoutDilution(sampleId, dilution);
    return name.equals(sampleId)
        ? SampleNames.withoutDilution(sampleId, reported.dilutionFactor())
        : name;
  }

  public boolean isRenamed() {
    return !sampleId.equals(reported.sampleId())
        && !SampleNames.looseKey(sampleId).equals(SampleNames.looseKey(reported.sampleId()));
  }

  public WellType type() {
    return type;
  }

  /** Whether it has this type, or had it before an edit. */
  public boolean was(WellType other) {
    return types.contains(other);
  }

  /**
   * A control as it was before it was given another name, type or dilution. It keeps its number.
   */
  public Group asFormerControl() {
    return new Group(
        number,
        reported,
        reported.type() == WellType.CONTROL ? reported.sampleId() : sampleId,
        WellType.CONTROL,
        types,
        reported.type() == WellType.CONTROL ? reported.dilution() : dilution);
  }

  /** The usual name of a competitive assay's wells without analyte, which bind the most. */
  public boolean isNamedB0() {
    return isB0(sampleId);
  }

  static boolean isB0(String name) {
    return B0.matcher(name).matches();
  }

  /** The usual name of the wells for non-specific binding, which are dark on any assay. */
  public boolean isNamedNsb() {
    return NSB.matcher(sampleId).lookingAt();
  }

  /** Whether nothing but its name speaks for its type. */
  public boolean isGuessed() {
    return types.size() == 1
        && reported.typeSource() == WellGroup.TypeSource.NAME
        && !reported.typeByRows().equals(Optional.of(type));
  }

  public @Nullable Double dilution() {
    return dilution;
  }

  public double dilutionFactor() {
    return dilution == null ? 1 : dilution;
  }

  /** What Q-View multiplied a well's concentration by. A calibrator's dilution is never applied. */
  public double reportedDilution() {
    return reported.type() == WellType.STANDARD ? 1 : reported.dilutionFactor();
  }

  /** One of Q-View's concentrations, or its limit, at the dilution that the user has set. */
  public Reading rescaled(Reading concentration) {
    Double value = concentration.value();
    if (value == null || type == WellType.STANDARD || dilutionFactor() == reportedDilution()) {
      return concentration;
    }
    return new Reading(
        "", Numbers.round(value * dilutionFactor() / reportedDilution(), 14), concentration.flag());
  }

  /**
   * An edit of this group that has no reason yet. It names the sample as the report does, so it
   * outlives a renaming.
   */
  public Edit edit(Instruction instruction, String analyte) {
    return Edit.of(instruction, wells, reported.sampleId(), analyte);
  }

  /** Whether it holds something to measure, unlike a calibrator or a blank. */
  public boolean isMeasured() {
    return type == WellType.SAMPLE || type == WellType.CONTROL;
  }

  public List<Well> wells() {
    return wells;
  }

  public List<WellRows> replicates() {
    return replicates;
  }

  /** The mean of the wells' readings that are plain numbers. */
  public Optional<Double> mean(Measure measure, Analyte analyte) {
    return Stats.of(
            replicates.stream()
                .map(
                    rows ->
                        measure == Measure.INTENSITY
                            ? rows.signal(analyte)
                            : rows.concentration(analyte))
                .map(Reading::measured)
                .filter(Objects::nonNull)
                .toList())
        .map(Stats::mean);
  }

  /** Q-View's own result for the whole group; missing where it gives single wells only. */
  public Reading average(Measure measure, Analyte analyte) {
    ReportRow row = averageRow(reported, measure);
    return row == null ? Reading.ABSENT : row.reading(analyte);
  }

  /** A bare row is the group's result if it lists several wells, or stands beside numbered ones. */
  private static @Nullable ReportRow averageRow(WellGroup group, Measure measure) {
    boolean numbered = group.row(measure, Statistic.REPLICATE).isPresent();
    return group
        .row(measure, Statistic.AVERAGE)
        .or(
            () ->
                group
                    .row(measure, Statistic.REDUCED)
                    .filter(row -> numbered || !row.isSingleWell()))
        .orElse(null);
  }
}
