package app.wellread.analysis.study;

import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.common.Bounds;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.Threshold;
import java.util.List;

/** One group's concentration of one analyte, on one plate of a study. */
public record SampleRun(PlateAnalysis analysed, Value value) {
  /** One analyte in one unit. Runs are compared only within a key. */
  record Key(String analyte, String unit) {
    static Key of(Analyte analyte) {
      return new Key(analyte.name(), analyte.unitKey());
    }
  }

  /** A group's concentrations, with the statuses that its own plate gives them. */
  static List<SampleRun> of(PlateAnalysis analysed, Group group) {
    return analysed.alone().values(group).stream()
        .filter(value -> value.run().measure() == Measure.CONCENTRATION)
        .map(value -> new SampleRun(analysed, value))
        .toList();
  }

  public Plate plate() {
    return analysed.plate();
  }

  public Group group() {
    return value.group();
  }

  public Analyte analyte() {
    return value.analyte();
  }

  public Reading reading() {
    return value.reading();
  }

  public double dilution() {
    return group().dilutionFactor();
  }

  double threshold(Threshold threshold) {
    return analysed.edited().threshold(threshold);
  }

  boolean isAccepted() {
    return value.status() == Status.ACCEPTED;
  }

  boolean inRange() {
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
    return dilution()
        * (above()
            ? requireNonNullElse(limits.high(), Double.POSITIVE_INFINITY)
            : requireNonNullElse(limits.low(), 0.0));
  }

  String describe() {
    String number = !value.computed() ? reading().text() : reading().brief();
    return (reading().flag() == Flag.MISSING ? "no value" : number)
        + " ("
        + Words.dilution(dilution())
        + ", "
        + plate().name()
        + (value.status() == Status.OK ? "" : ", " + value.status().id())
        + ")";
  }
}
