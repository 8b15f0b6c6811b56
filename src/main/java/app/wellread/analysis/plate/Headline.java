package app.wellread.analysis.plate;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Numbers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A plate's verdict and what is left to do: "All 8 curves pass. Check 2 samples: S1 and S7." */
public final class Headline {
  private static final int MOST_NAMES = 4;

  private Headline() {}

  /** {@code toRunAgain} names the plate's samples that only another run can give a value. */
  public static Verdict of(Judgement judged, List<String> toRunAgain) {
    Map<Verdict.Level, List<String>> analytes = new EnumMap<>(Verdict.Level.class);
    judged
        .verdicts()
        .forEach(
            (analyte, verdict) ->
                analytes
                    .computeIfAbsent(verdict.level(), level -> new ArrayList<>())
                    .add(analyte.name()));
    if (analytes.isEmpty()) {
      return new Verdict(Verdict.Level.NOT_ASSESSED, "No report is open.");
    }
    int total = judged.verdicts().size();
    String runs =
        analytes.entrySet().stream()
            .map(each -> clause(each.getKey(), each.getValue(), total))
            .collect(joining("; "));
    return new Verdict(
        judged.level(), runs + "." + remark(judged) + toDo(judged.samplesToCheck(), toRunAgain));
  }

  private static String clause(Verdict.Level level, List<String> names, int total) {
    boolean one = names.size() == 1;
    if (level == Verdict.Level.PASS && names.size() == total) {
      return one ? "The curve passes" : "All " + total + " curves pass";
    } else if (level == Verdict.Level.PASS) {
      return names.size() + " " + level.phrase(one);
    }
    String subject =
        names.size() <= 2
            ? Words.list(names, 2)
            : (names.size() == total ? "All " : names.size() + " of ") + total + " analytes";
    return subject + " " + level.phrase(one);
  }

  /** What a reader would otherwise take the verdict to mean. */
  private static String remark(Judgement judged) {
    if (judged.isRejected()) {
      return " The plate is rejected.";
    }
    boolean usable = judged.level() == Verdict.Level.PASS || judged.level() == Verdict.Level.LOOK;
    if (!usable || judged.hasJudgedControl()) {
      return "";
    }
    return judged.controls().isEmpty()
        ? " The plate has no control."
        : " The controls are not judged.";
  }

  /** A sentence on each list that is not empty, with a space in front. A sample may be on both. */
  public static String toDo(List<String> toCheck, List<String> toRepeat) {
    return samples(toCheck, "Check " + Numbers.count(toCheck.size(), "sample"))
        + samples(toRepeat, "Repeat " + Numbers.count(toRepeat.size(), "sample"));
  }

  private static String samples(List<String> names, String task) {
    return names.isEmpty()
        ? ""
        : " "
            + task
            + (names.size() > MOST_NAMES ? "." : ": " + Words.list(names, MOST_NAMES) + ".");
  }
}
