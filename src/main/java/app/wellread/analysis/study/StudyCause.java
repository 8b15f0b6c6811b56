package app.wellread.analysis.study;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Topic;
import app.wellread.analysis.plate.Value;
import java.util.List;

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
    public List<Value> compared() {
      return List.of(less.value(), more.value());
    }

    @Override
    public String detail() {
      return "Suspected hook: " + more.describe() + " reads far above " + less.describe() + ".";
    }
  }

  /** The first of the runs is the chosen one. */
  record Contradiction(List<SampleRun> runs, Topic topic) implements StudyCause {
    @Override
    public List<Value> compared() {
      return runs.stream().map(SampleRun::value).toList();
    }

    @Override
    public String detail() {
      return (topic == Topic.REPEATS_DISAGREE ? "The repeats" : "The dilutions")
          + " disagree: "
          + runs.get(0).describe()
          + " against "
          + SampleRun.describe(runs.subList(1, runs.size()))
          + ".";
    }
  }

  record FaintRun(SampleRun faint, SampleRun lost) implements StudyCause {
    @Override
    public Topic topic() {
      return Topic.FAINT_RUN;
    }

    @Override
    public String detail() {
      return faint.describe()
          + " may be only background, and the less diluted run cannot be used: "
          + lost.describe()
          + ".";
    }
  }

  /** {@code inSheet} are the sheet's dilutions that no run has. */
  record DilutionInSheet(List<Double> inSheet, double applied) implements StudyCause {
    @Override
    public Topic topic() {
      return Topic.DILUTION_IN_SHEET;
    }

    @Override
    public String detail() {
      return "The sample sheet says "
          + Words.list(inSheet.stream().map(Words::dilution).toList(), 3)
          + ", but the report says "
          + Words.dilution(applied)
          + ".";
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

  record SimilarAnalytes(String name, String otherName) implements StudyCause {
    @Override
    public Topic topic() {
      return Topic.SIMILAR_ANALYTES;
    }

    @Override
    public String detail() {
      return "This plate has “" + name + "” and another “" + otherName + "”.";
    }
  }

  record MixedPanels(List<SampleRun> runs) implements StudyCause {
    @Override
    public Topic topic() {
      return Topic.MIXED_PANELS;
    }

    @Override
    public String detail() {
      return "This is the mean of runs on different panels: " + SampleRun.describe(runs) + ".";
    }
  }

  record NameTwice(List<SampleRun> runs) implements StudyCause {
    @Override
    public Topic topic() {
      return Topic.NAME_TWICE;
    }

    @Override
    public String detail() {
      return "After a renaming, one plate has this sample more than once at one dilution: "
          + SampleRun.describe(runs)
          + ".";
    }
  }
}
