package app.wellread.assay;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Says what an edit did, in lab words and without its reason: "Excluded B3 of S1 for IL-6". */
record EditSentence(Edit edit) {

  String text() {
    Instruction instruction = edit.instruction();
    if (instruction instanceof Instruction.Rename rename) {
      return "Renamed " + place() + " to " + rename.name();
    } else if (instruction instanceof Instruction.SetType set) {
      return "Made " + place() + " a " + set.type().title().toLowerCase(Locale.ROOT);
    } else if (instruction instanceof Instruction.SetDilution set) {
      return "Set the dilution of " + place() + " to 1:" + Numbers.plain(set.factor());
    } else if (instruction instanceof Instruction.ControlRange range) {
      return "Set the range of "
          + controls()
          + " to "
          + (end(range.low()) + " – " + end(range.high())).strip();
    } else if (instruction instanceof Instruction.ControlTarget target) {
      return "Set the target of "
          + controls()
          + " to "
          + Numbers.plain(target.band().centre())
          + ", with an SD of "
          + Numbers.plain(target.band().sd());
    } else if (instruction instanceof DilutionRule rule) {
      return "Used " + rule.title() + " for " + analytes();
    } else if (instruction instanceof Instruction.UseCurve use) {
      return "Used the curve of " + use.plate() + " for " + analytes();
    } else if (instruction instanceof Instruction.LotFactor lot) {
      return "Multiplied "
          + analytes()
          + " of the lot "
          + edit.lot()
          + " by "
          + Numbers.plain(lot.factor());
    } else if (edit.acceptsLotShift() && !edit.lot().isEmpty()) {
      return "Accepted that the controls read differently in the lot " + edit.lot() + forAnalyte();
    } else if (instruction instanceof Instruction.GiveWay other) {
      return "Used the run in " + other.run() + ", in place of " + scope();
    } else if (instruction instanceof Instruction.LookedAt looked) {
      return "Looked at “" + looked.check().title() + "” for " + scope();
    }
    return switch (edit.action()) {
      case EXCLUDE -> "Excluded " + excluded();
      case USE_RECALCULATED -> "Used Wellread's curve for " + analytes();
      case NO_REPEAT -> "Took above range as a result for " + analytes();
      case NO_HOOK -> "Ruled out a hook for " + analytes();
      case ACCEPT -> "Accepted " + scope() + acceptedNumber() + despite();
      case REJECT -> "Rejected " + scope();
      case COMMENT ->
          "Commented on " + scope() + (edit.remark().isEmpty() ? "" : ": " + edit.remark());
      case RENAME,
          SET_TYPE,
          SET_DILUTION,
          CONTROL_RANGE,
          CONTROL_TARGET,
          DILUTION_RULE,
          USE_CURVE,
          LOT_FACTOR ->
          throw new AssertionError("It has an instruction of its own.");
    };
  }

  private String place() {
    if (edit.wells().isEmpty()) {
      return edit.sampleId();
    }
    String wells = Well.join(edit.wells());
    return edit.sampleId().isEmpty() ? wells : edit.sampleId() + " (" + wells + ")";
  }

  private String scope() {
    if (edit.hasPlace()) {
      return place() + forAnalyte();
    }
    return edit.analyte().isEmpty() ? "the whole plate" : edit.analyte();
  }

  private String excluded() {
    return edit.wells().isEmpty() || edit.sampleId().isEmpty()
        ? scope()
        : Well.join(edit.wells()) + " of " + edit.sampleId() + forAnalyte();
  }

  private String forAnalyte() {
    return edit.analyte().isEmpty() ? "" : " for " + edit.analyte();
  }

  private String analytes() {
    return edit.analyte().isEmpty() ? "every analyte" : edit.analyte();
  }

  private String controls() {
    return (edit.hasPlace() ? place() : "the controls") + " for " + analytes();
  }

  private static String end(@Nullable Double end) {
    return end == null ? "" : Numbers.plain(end);
  }

  private String acceptedNumber() {
    if (!(edit.instruction() instanceof Instruction.AcceptNumber accept)) {
      return "";
    }
    String rivals = accept.rivals().stream().map(QuotedValue::text).collect(joining(" and "));
    return " at " + accept.number().text() + (rivals.isEmpty() ? "" : " against " + rivals);
  }

  private String despite() {
    return edit.checks().isEmpty()
        ? ""
        : edit.checks().stream()
            .map(check -> "“" + check.title() + "”")
            .collect(joining(", ", ", despite ", ""));
  }
}
