package app.wellread.analysis.sheet;

import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.study.BestDilution;
import app.wellread.assay.Analyte;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Flag;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One cell of the final sheet: a best value, with the user's stand-in where it is out of range. */
public record FinalValue(BestDilution best, FinalOptions options) implements FinalCell {
  /** What the marks of final values mean. */
  public static final String KEY =
      "! To check. ✓ Accepted. * Computed by Wellread. † Edited. ‡ Stands for a"
          + " value out of range.";

  public static final String FROM_OUR_CURVE = "From Wellread's curve.";

  /** Null unless the value is out of range. */
  private FinalOptions.@Nullable StandIn standIn() {
    return best.value().isBelowRange()
        ? options.below()
        : best.value().isAboveRange() ? options.above() : null;
  }

  /** Missing where the run failed, and where there is neither a number nor a limit to give. */
  @Override
  public Reading reading() {
    FinalOptions.StandIn standIn = standIn();
    if (best.status() == Status.FAILED || (standIn == null && best.value().measured() == null)) {
      return Reading.ABSENT;
    } else if (standIn == null || standIn.isText()) {
      return best.value();
    }
    Double factor = standIn.factor();
    Double limit = best.value().value();
    // Where no limit is known, as for some that are Incalculable Low, only zero can stand in.
    boolean known = limit != null || Objects.equals(factor, 0.0);
    return factor == null || !known
        ? Reading.ABSENT
        : new Reading("", Numbers.round(factor * requireNonNullElse(limit, 0.0), 14), Flag.NONE);
  }

  /** Whether the sample has one run, and this is that run's number as it stands. */
  public boolean isItsOnlyRun() {
    return best.runs().size() == 1 && reading().equals(best.runs().get(0).value().reading());
  }

  @Override
  public String sample() {
    return best.sampleId();
  }

  @Override
  public Analyte analyte() {
    return best.analyte();
  }

  @Override
  public Reading known() {
    return best.value();
  }

  @Override
  public boolean isStandIn() {
    return standIn() != null && reading().measured() != null;
  }

  @Override
  public boolean computed() {
    return isStandIn() || best.origin() != Value.Origin.REPORTED || isEdited();
  }

  private boolean isEdited() {
    return best.isAdjusted() || best.chosen().stream().anyMatch(run -> run.value().edited());
  }

  @Override
  public String suffix() {
    return isStandIn() ? STAND_IN : isEdited() ? EDITED : FinalCell.super.suffix();
  }

  /** A stand-in is shown whole, so that half a limit is plainly half. */
  @Override
  public int decimals() {
    return isStandIn() || best.power() != 0
        ? Integer.MAX_VALUE
        : best.chosen().get(0).value().decimals();
  }

  /**
   * A number that was only converted keeps every digit, so that it never seems to lie on a cut-off.
   */
  @Override
  public String text() {
    return best.origin() == Value.Origin.CONVERTED
            && !isStandIn()
            && !isEdited()
            && reading().value() != null
        ? reading().text() + suffix()
        : FinalCell.super.text();
  }

  @Override
  public boolean isUsable() {
    Reading value = best.value();
    return best.status().isUsable()
        && (value.measured() != null || value.isBelowRange() || value.isAboveRange());
  }

  @Override
  public Interval interval() {
    Reading value = best.value();
    Double number = value.value();
    if (value.isBelowRange()) {
      return new Interval(0, requireNonNullElse(number, Double.POSITIVE_INFINITY));
    }
    double known = requireNonNullElse(number, 0.0);
    return new Interval(known, value.isAboveRange() ? Double.POSITIVE_INFINITY : known);
  }

  @Override
  public Status status() {
    return best.status();
  }

  /** The note for this cell, which must make sense without any other table. */
  @Override
  public List<String> remarks() {
    return Words.parts(List.of(onTheNumber()), best.remarks());
  }

  @Override
  public List<String> briefRemarks() {
    String why =
        switch (status()) {
          case CHECK -> Words.sentence(Words.capitalised(best.briefRerun()));
          case FAILED, REJECTED -> "Left empty.";
          case ACCEPTED, EXCLUDED, OK -> isEdited() ? "Edited." : "";
        };
    return Words.parts(List.of(status().isUsable() ? onTheNumber() : ""), List.of(why));
  }

  /** Why the cell does not hold Q-View's number as it stands; empty if it does. */
  private String onTheNumber() {
    FinalOptions.StandIn standIn = standIn();
    String number =
        best.origin() == Value.Origin.REPORTED ? best.value().text() : best.value().brief();
    String start = "";
    if (best.status() == Status.REJECTED) {
      start = "It read " + best.chosen().get(0).value().text() + ", and is left empty.";
    } else if (best.status() == Status.FAILED) {
      start =
          "It read "
              + (number.isEmpty()
                  ? "nothing"
                  : number + (best.power() == 0 ? "" : " " + best.analyte().unit()))
              + ", and is left empty.";
    } else if (standIn != null && !standIn.isText()) {
      start =
          (best.value().isBelowRange() ? "Below" : "Above")
              + " range, "
              + (isStandIn() ? "given as " + standIn.title() : "left empty")
              + ".";
    } else if (standIn == null
        && best.value().measured() == null
        && best.status() != Status.EXCLUDED) {
      start = "No number" + (number.isEmpty() ? "" : " (" + number + ")") + ".";
    } else if (best.chosen().size() > 1) {
      start = "Wellread's mean of " + best.chosen().size() + " plates.";
    } else if (best.origin() == Value.Origin.RECALCULATED && !isEdited()) {
      start = FROM_OUR_CURVE;
    }
    return start;
  }
}
