package app.wellread.analysis.study;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Effect;
import app.wellread.analysis.plate.Topic;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Check;
import java.util.List;

/** What the comparison of runs, and of plates, shows. */
public sealed interface StudyCause extends Cause {

  Topic HOOK =
      new Topic(
          Check.HOOK_EFFECT,
          Effect.CHECK,
          "a hook is suspected",
          "The more diluted run is taken. Accept it, or repeat the sample more diluted.");

  Topic DILUTIONS_DISAGREE =
      new Topic(
          Check.DILUTION_MISMATCH,
          Effect.CHECK,
          "dilutions disagree",
          "Check how the sample was diluted, and repeat it.");

  Topic READS_HIGHER =
      new Topic(
          Check.DILUTION_MISMATCH,
          "More diluted runs that read higher, as the study's rule expects");

  Topic REPEATS_DISAGREE =
      new Topic(
          Check.REPEAT_MISMATCH,
          Effect.CHECK,
          "its repeats disagree",
          "Use the run that you trust, or repeat the sample.");

  Topic FAINT_RUN =
      new Topic(
          Check.FAINT_RUN, Effect.CHECK, "only a faint run is left", "Repeat it less diluted.");

  Topic DILUTION_IN_SHEET =
      new Topic(
          Check.DILUTION_IN_SHEET,
          Effect.CHECK,
          "the sample sheet gives another dilution",
          "If the sheet is right, set the dilution. If it means something else, accept the"
              + " values.");

  Topic JOINED_NAME = new Topic(Check.JOINED_NAME);

  Topic NAME_TWICE =
      new Topic(
          Check.DUPLICATE_NAME,
          Effect.CHECK,
          "a renamed group has another group's name",
          "Give one of them another name, or use the run that you trust.");

  Topic MIXED_PANELS =
      new Topic(
          Check.MIXED_PANELS,
          Effect.CHECK,
          "its repeats are of different panels",
          "Two panels may read one analyte differently. Use the run of one panel, or accept their"
              + " mean.");

  Topic SIMILAR_ANALYTES =
      new Topic(
          Check.SIMILAR_ANALYTES,
          Effect.CHECK,
          "another plate spells the name differently",
          "The two have a column each, until the analyte sheet joins them.");

  Topic MIXED_UNITS =
      new Topic(
          Check.MIXED_UNITS,
          Effect.CHECK,
          "another plate has another unit",
          "The two are kept apart, until the analyte sheet gives them one unit.");

  Topic REPEATED_PLATE =
      new Topic(
          Check.REPEATED_PLATE,
          Effect.CHECK,
          "this may be another image of",
          "If they are one plate, remove one of them from the study.");

  @Override
  default boolean needsStudy() {
    return true;
  }

  record ReadsHigher(SampleRun less, SampleRun more) implements StudyCause {
    @Override
    public Topic topic() {
      return READS_HIGHER;
    }

    @Override
    public String detail() {
      return more.describe() + " reads higher than " + less.describe() + ".";
    }
  }

  /**
   * The more diluted run reads far above the less diluted one. {@code beyondPattern} says that this
   * is so even against the study's usual ratio.
   */
  record Hook(SampleRun less, SampleRun more, boolean beyondPattern) implements StudyCause {
    @Override
    public Topic topic() {
      return HOOK;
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
      return (topic == REPEATS_DISAGREE ? "The repeats" : "The dilutions")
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
      return FAINT_RUN;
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
      return DILUTION_IN_SHEET;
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
      return JOINED_NAME;
    }

    @Override
    public String detail() {
      return "“" + typed + "” was taken as “" + taken + "”. If it is another sample, rename it.";
    }
  }

  record MixedUnits(String unit, String otherUnit) implements StudyCause {
    @Override
    public Topic topic() {
      return MIXED_UNITS;
    }

    @Override
    public String detail() {
      return "This plate reports in " + unit + " and another in " + otherUnit + ".";
    }
  }

  record RepeatedPlate(String twin) implements StudyCause {
    @Override
    public Topic topic() {
      return REPEATED_PLATE;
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
      return SIMILAR_ANALYTES;
    }

    @Override
    public String detail() {
      return "This plate has “" + name + "” and another “" + otherName + "”.";
    }
  }

  record MixedPanels(List<SampleRun> runs) implements StudyCause {
    @Override
    public Topic topic() {
      return MIXED_PANELS;
    }

    @Override
    public String detail() {
      return "This is the mean of runs on different panels: " + SampleRun.describe(runs) + ".";
    }
  }

  record NameTwice(List<SampleRun> runs) implements StudyCause {
    @Override
    public Topic topic() {
      return NAME_TWICE;
    }

    @Override
    public String detail() {
      return "After a renaming, one plate has this sample more than once at one dilution: "
          + SampleRun.describe(runs)
          + ".";
    }
  }
}
