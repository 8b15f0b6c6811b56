package app.wellread.analysis.study;

import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Topic;

/** What the comparison of runs, and of plates, shows. */
public sealed interface StudyCause extends Cause {
  @Override
  default boolean needsStudy() {
    return true;
  }

  /** The more diluted run reads far above the less diluted one. */
  record Hook(SampleRun less, SampleRun more) implements StudyCause {
    @Override
    public Topic topic() {
      return Topic.HOOK;
    }

    @Override
    public String detail() {
      return "Suspected hook: " + more.describe() + " reads far above " + less.describe() + ".";
    }
  }

  record Contradiction(SampleRun one, SampleRun other) implements StudyCause {
    @Override
    public Topic topic() {
      return Topic.DILUTIONS_DISAGREE;
    }

    @Override
    public String detail() {
      return "The dilutions disagree: " + one.describe() + " against " + other.describe() + ".";
    }
  }

  record JoinedName(String typed, String taken) implements StudyCause {
    @Override
    public Topic topic() {
      return Topic.JOINED_NAME;
    }

    @Override
    public String detail() {
      return "“" + typed + "” was taken as “" + taken + "”. If it is another sample, rename it.";
    }
  }

  record MixedUnits(String unit, String otherUnit) implements StudyCause {
    @Override
    public Topic topic() {
      return Topic.MIXED_UNITS;
    }

    @Override
    public String detail() {
      return "This plate reports in " + unit + " and another in " + otherUnit + ".";
    }
  }

  record RepeatedPlate(String twin) implements StudyCause {
    @Override
    public Topic topic() {
      return Topic.REPEATED_PLATE;
    }

    @Override
    public String detail() {
      return "It has the same project, plate and samples as "
          + twin
          + ", and the final results average the two.";
    }

    @Override
    public String title() {
      return topic().title() + " " + twin;
    }

    @Override
    public Object subject() {
      return twin;
    }
  }
}
