package app.wellread.analysis.study;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.common.Stats;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.assay.Flag;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import app.wellread.assay.Threshold;
import app.wellread.assay.WellType;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Takes the best value from a series' candidates, and says whether the sample must be run again.
 */
final class DilutionChoice {
  private static final int MOST_LISTED = 12;

  private final String sample;
  private final DilutionSeries series;
  private final UnaryOperator<SampleRun> judge;

  DilutionChoice(String sample, DilutionSeries series, UnaryOperator<SampleRun> judge) {
    this.sample = sample;
    this.series = series;
    this.judge = judge;
  }

  BestDilution make() {
    List<SampleRun> candidates = series.candidates();
    Optional<SampleRun> inRange = candidates.stream().filter(SampleRun::inRange).findFirst();
    List<SampleRun> above = candidates.stream().filter(SampleRun::above).toList();
    List<SampleRun> below = candidates.stream().filter(SampleRun::below).toList();
    if (inRange.isPresent()) {
      return measured(
          candidates.stream().filter(run -> run.dilution() == inRange.get().dilution()).toList());
    } else if (!above.isEmpty() && !below.isEmpty()) {
      return result(
          above.subList(0, 1),
          Reading.flagged("Incalculable", Flag.INCALCULABLE),
          "Both above and below range.",
          "One run is above range and another below it.",
          "Run it between "
              + Words.dilution(above.get(above.size() - 1).dilution())
              + " and "
              + Words.dilution(below.get(0).dilution())
              + ".");
    } else if (!above.isEmpty()) {
      SampleRun highest = limit(above, comparingDouble(run -> -run.amount()));
      return result(
          List.of(highest),
          highest.reading(),
          "Above range in every usable run; this is the highest limit.",
          "",
          "Above range. Run it more diluted than "
              + Words.dilution(above.get(above.size() - 1).dilution())
              + ".");
    } else if (!below.isEmpty()) {
      SampleRun lowest = limit(below, comparingDouble(SampleRun::amount));
      return result(
          List.of(lowest),
          lowest.reading(),
          "Below range in every usable run; this is the lowest limit.",
          "",
          tooDiluted(below.get(0)));
    }
    SampleRun first =
        series.runs().stream()
            .filter(run -> run.value().status() != Status.EXCLUDED)
            .findFirst()
            .orElse(series.runs().get(0));
    return result(
        List.of(first),
        first.reading(),
        "No run gave a single number.",
        "",
        "It has no usable value. Run it again.");
  }

  /** A limit with a number says more than Incalculable High or Low. */
  private static SampleRun limit(List<SampleRun> censored, Comparator<SampleRun> order) {
    return Collections.min(
        censored, comparing((SampleRun run) -> run.reading().value() == null).thenComparing(order));
  }

  /** Below range at the dilution that most of the plate's samples have is a result. */
  private static String tooDiluted(SampleRun least) {
    Map<Double, Long> counts =
        least.analysed().edited().groups(WellType.SAMPLE).stream()
            .collect(groupingBy(Group::dilutionFactor, TreeMap::new, counting()));
    double routine = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    return least.dilution() > routine
        ? "Below range at "
            + Words.dilution(least.dilution())
            + ". Run it "
            + (routine == 1 ? "" : "at ")
            + Words.dilution(routine)
            + ", like the plate's other samples."
        : "";
  }

  private BestDilution measured(List<SampleRun> repeats) {
    List<SampleRun> numbers = repeats.stream().filter(SampleRun::inRange).toList();
    SampleRun first = numbers.get(0);
    String reason =
        "Least diluted in-range value"
            + (!first.value().computed() ? "." : " (" + first.value().source() + ").");
    if (first.value().status() == Status.FAILED) {
      return result(
          List.of(first),
          first.reading(),
          "Every run failed; this is the least diluted in-range value.",
          "",
          "");
    } else if (numbers.stream().map(SampleRun::analysed).distinct().count() < numbers.size()) {
      return result(
          numbers,
          Reading.flagged(list(numbers), Flag.CONFLICT),
          "Groups of one name on one plate are never averaged.",
          "One plate has several groups of this name: " + list(numbers) + ".",
          "Rename or exclude one of them.");
    }
    String doubt = repeatsDisagree(repeats);
    if (numbers.size() == 1) {
      return result(numbers, first.reading(), reason, doubt, "");
    }
    double mean = new Stats(numbers.stream().map(SampleRun::amount).toList()).mean();
    return result(
        numbers,
        new Reading("", Numbers.round(mean, 14), Flag.NONE),
        reason + " Wellread's mean of " + list(numbers) + ".",
        doubt,
        "");
  }

  /** A limit counts at its number, which is as near to the other repeats as it can be. */
  private static String repeatsDisagree(List<SampleRun> repeats) {
    Double cv =
        Stats.cvPercent(repeats.stream().map(run -> Math.min(run.amount(), 1e100)).toList());
    return cv != null && cv > repeats.get(0).threshold(Threshold.CONCENTRATION_CV)
        ? "Its repeats at one dilution disagree: " + list(repeats) + "."
        : "";
  }

  /** {@code doubt} and {@code advice} are what the choice itself gives; either may be empty. */
  private BestDilution result(
      List<SampleRun> from, Reading value, String how, String doubt, String advice) {
    List<SampleRun> chosen = from.stream().map(judge).toList();
    Status status = Collections.min(chosen.stream().map(run -> run.value().status()).toList());
    if (!doubt.isEmpty() && !status.needsAttention()) {
      status = from.stream().allMatch(SampleRun::isAccepted) ? Status.ACCEPTED : Status.CHECK;
    }
    String why =
        Stream.concat(chosen.stream().map(run -> run.value().reason()), Stream.of(doubt))
            .filter(text -> !text.isEmpty())
            .distinct()
            .collect(joining(" "));
    Set<Group> used = from.stream().map(SampleRun::group).collect(toSet());
    List<SampleRun> runs = series.runs().stream().map(judge).toList();
    List<SampleRun> others = runs.stream().filter(run -> !used.contains(run.group())).toList();
    String reason =
        (how + (others.isEmpty() ? "" : " Not used: " + list(others) + ".") + " " + why).strip();
    String rerun = ((status.needsAttention() ? why : "") + " " + advice).strip();
    return new BestDilution(
        sample, runs, chosen, value, status, reason, why, rerun.isEmpty() ? null : rerun);
  }

  private static String list(List<SampleRun> runs) {
    String shown = runs.stream().limit(MOST_LISTED).map(SampleRun::describe).collect(joining(", "));
    return runs.size() > MOST_LISTED
        ? shown + " and " + (runs.size() - MOST_LISTED) + " more"
        : shown;
  }
}
