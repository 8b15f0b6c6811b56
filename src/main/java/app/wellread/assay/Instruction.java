package app.wellread.assay;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Edit} does, with the name or the numbers that this takes. A constructor refuses a
 * value that makes no sense, with a sentence for the user. {@link InstructionText} has the form
 * that it takes in files.
 */
@Internal
public sealed interface Instruction
    permits Instruction.Plain,
        Instruction.Rename,
        Instruction.SetType,
        Instruction.SetDilution,
        Instruction.ControlRange,
        Instruction.ControlTarget,
        Instruction.UseCurve,
        Instruction.LotFactor,
        Instruction.AcceptNumber,
        Instruction.AcceptLevel,
        Instruction.GiveWay,
        Instruction.LookedAt,
        DilutionRule {
  Instruction EXCLUDE = new Plain(Edit.Action.EXCLUDE, "");
  Instruction USE_RECALCULATED = new Plain(Edit.Action.USE_RECALCULATED, "");
  Instruction NO_HOOK = new Plain(Edit.Action.NO_HOOK, "");
  Instruction NO_REPEAT = new Plain(Edit.Action.NO_REPEAT, "");
  Instruction REJECT = new Plain(Edit.Action.REJECT, "");
  Instruction COMMENT = new Plain(Edit.Action.COMMENT, "");

  /** An acceptance that holds whatever the number is. */
  Instruction ACCEPT = new Plain(Edit.Action.ACCEPT, "");

  Edit.Action action();

  /**
   * An action that needs no value.
   *
   * @param remark what a file had in the place of a value, which is kept as it was written
   */
  record Plain(Edit.Action action, String remark) implements Instruction {
    public Plain {
      require(
          !action.isOfGroup()
              && !action.isOfControl()
              && (!action.isOfStudy() || action == Edit.Action.NO_REPEAT)
              && action != Edit.Action.USE_CURVE,
          "It needs a value.");
    }
  }

  record Rename(String name) implements Instruction {
    public Rename {
      require(!name.isBlank(), "It needs the new name as its value.");
    }

    @Override
    public Edit.Action action() {
      return Edit.Action.RENAME;
    }
  }

  record SetType(WellType type) implements Instruction {
    @Override
    public Edit.Action action() {
      return Edit.Action.SET_TYPE;
    }
  }

  record SetDilution(double factor) implements Instruction {
    public SetDilution {
      require(allows(factor), "Its value must be a dilution factor above 0, such as 20.");
    }

    public static boolean allows(double factor) {
      return factor > 1e-9 && isUsable(factor);
    }

    @Override
    public Edit.Action action() {
      return Edit.Action.SET_DILUTION;
    }
  }

  /** One of the ends may be open. */
  record ControlRange(@Nullable Double low, @Nullable Double high) implements Instruction {
    public ControlRange {
      List<Double> ends = Stream.of(low, high).filter(Objects::nonNull).toList();
      require(
          !ends.isEmpty()
              && ends.stream().allMatch(Instruction::isUsable)
              && ends.get(0) <= ends.get(ends.size() - 1),
          "Its value must be a range from low to high, such as 80..120.");
    }

    @Override
    public Edit.Action action() {
      return Edit.Action.CONTROL_RANGE;
    }
  }

  record ControlTarget(Band band) implements Instruction {
    public ControlTarget {
      require(
          Stream.of(band.centre(), band.sd()).allMatch(number -> number > 0 && isUsable(number)),
          "Its value must be a centre and an SD above 0, such as 100 sd 8.");
    }

    @Override
    public Edit.Action action() {
      return Edit.Action.CONTROL_TARGET;
    }
  }

  /** {@code plate} is the name or the ID of the plate that lends its curve. */
  record UseCurve(String plate) implements Instruction {
    public UseCurve {
      require(!plate.isBlank(), "Its value must be the name or the ID of another plate.");
    }

    @Override
    public Edit.Action action() {
      return Edit.Action.USE_CURVE;
    }
  }

  record LotFactor(double factor) implements Instruction {
    public LotFactor {
      require(
          factor >= 1e-3 && factor <= 1e3,
          "Its value must be a factor from 0.001 to 1000, such as 0.714.");
    }

    @Override
    public Edit.Action action() {
      return Edit.Action.LOT_FACTOR;
    }
  }

  /**
   * An acceptance that lapses when the number changes.
   *
   * @param rivals the other runs that contradicted the number when it was accepted
   */
  record AcceptNumber(QuotedValue number, List<QuotedValue> rivals) implements Instruction {
    public AcceptNumber {
      rivals = List.copyOf(rivals);
    }

    @Override
    public Edit.Action action() {
      return Edit.Action.ACCEPT;
    }
  }

  /** Accepts only the doubts that have one level of effect, so that it never covers a worse one. */
  enum AcceptLevel implements Instruction, Named {
    /** Accepts the doubts that lower an analyte's verdict to Check. */
    LOOK,
    /** Accepts the doubts that mark values but change no verdict. */
    WARNING;

    @Override
    public Edit.Action action() {
      return Edit.Action.ACCEPT;
    }
  }

  /**
   * A rejection in favour of another run of the sample, which is then not to be run again.
   *
   * @param run where that other run is, in words
   */
  record GiveWay(String run) implements Instruction {
    @Override
    public Edit.Action action() {
      return Edit.Action.REJECT;
    }
  }

  /** A comment that takes a check's findings off the review list, and leaves their marks. */
  record LookedAt(Check check) implements Instruction {
    @Override
    public Edit.Action action() {
      return Edit.Action.COMMENT;
    }
  }

  private static boolean isUsable(double number) {
    return Math.abs(number) <= 1e15;
  }

  private static void require(boolean sound, String problem) {
    if (!sound) {
      throw new IllegalArgumentException(problem);
    }
  }
}
