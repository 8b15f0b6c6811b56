package app.wellread.analysis.plate;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Numbers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A plate's verdict in a sentence or two: "All 8 curves pass. Check 2 samples: S1 and S7." */
final class Headline {
  private static final int MOST_NAMES = 4;

  private Headline() {}

  static Verdict of(Judgement judged) {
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
        analytes.keySet().iterator().next(), runs + "." + samples(judged.samplesToCheck()));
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

  private static String samples(List<String> names) {
    if (names.isEmpty()) {
      return "";
    }
    return " Check "
        + Numbers.count(names.size(), "sample")
        + (names.size() > MOST_NAMES ? "." : ": " + Words.list(names, MOST_NAMES) + ".");
  }
}
