package app.wellread.analysis;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Flag;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.Threshold;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One value for a sample and analyte, chosen among its dilutions and plates.
 *
 * @param chosen the runs that the value comes from
 * @param hook why a less diluted run was passed over, if one was
 * @param rerun why the sample should be run again, if it should
 */
public record BestDilution(
    String sampleId,
    List<Run> chosen,
    Reading value,
    String reason,
    @Nullable String hook,
    @Nullable String rerun) {
  private static final Pattern TIMES =
      Pattern.compile("(.*\\S)[ _-](\\d{1,15}(?:[.,]\\d{1,6})?) ?[xX×]");

  public static List<BestDilution> of(List<Plate> plates) {
    return Run.of(plates, WellType.SAMPLE, BestDilution::sample).values().stream()
        .map(BestDilution::choose)
        .toList();
  }

  /** {@code P1 50x (1:50)} is sample P1, because the 50x only repeats the dilution. */
  static String sample(WellGroup group) {
    Matcher times = TIMES.matcher(group.sampleId());
    return times.matches()
            && group.dilution() != null
            && Double.parseDouble(times.group(2).replace(',', '.')) == group.dilutionFactor()
        ? times.group(1)
        : group.sampleId();
  }

  public Analyte analyte() {
    return chosen.get(0).analyte();
  }

  public double dilution() {
    return chosen.get(0).dilution();
  }

  public String plates() {
    return chosen.stream().map(run -> run.plate().name()).distinct().collect(joining(", "));
  }

  Optional<Finding> hookFinding() {
    return Optional.ofNullable(hook)
        .map(
            why ->
                Finding.warning(
                        Check.HOOK_EFFECT,
                        why + " The more diluted run is taken as the best; distrust the other.")
                    .at(sampleId, chosen.get(0).group().wells())
                    .about(analyte().name()));
  }

  private static BestDilution choose(List<Run> unsorted) {
    List<Run> runs = unsorted.stream().sorted(comparingDouble(Run::dilution)).toList();
    double from = 0;
    String hook = null;
    Run lowest = null;
    for (List<Run> step :
        runs.stream().collect(groupingBy(Run::dilution, TreeMap::new, toList())).values()) {
      for (Run more : step) {
        if (lowest != null && isHook(lowest, more)) {
          hook =
              "Suspected hook: " + more.describe() + " reads far above " + lowest.describe() + ".";
          from = more.dilution();
          lowest = null;
        }
      }
      // If any less diluted run shows a hook, the lowest of them does.
      lowest =
          Stream.concat(Stream.ofNullable(lowest), step.stream())
              .filter(run -> run.inRange() || run.below())
              .min(
                  comparingDouble(
                      run -> requireNonNullElse(run.reading().value(), Double.MAX_VALUE)))
              .orElse(null);
    }
    double least = from;
    return new Choice(
            sample(runs.get(0).group()),
            runs.stream().filter(run -> run.dilution() >= least).toList(),
            hook)
        .make();
  }

  private static boolean isHook(Run less, Run more) {
    Double low = less.reading().value();
    Double high = more.reading().measured();
    return more.above()
        || (low != null
            && high != null
            && high > more.plate().choices().thresholds().get(Threshold.HOOK_RATIO) * low);
  }

  /** The choice among runs, least diluted first, that no hook has discredited. */
  private record Choice(String sample, List<Run> runs, @Nullable String hook) {
    BestDilution make() {
      Optional<Run> inRange = runs.stream().filter(Run::inRange).findFirst();
      List<Run> above = runs.stream().filter(Run::above).toList();
      List<Run> below = runs.stream().filter(Run::below).toList();
      if (inRange.isPresent()) {
        return measured(
            runs.stream().filter(run -> run.dilution() == inRange.get().dilution()).toList());
      } else if (!above.isEmpty() && !below.isEmpty()) {
        return result(
            above.subList(0, 1),
            Reading.flagged("Incalculable", Flag.INCALCULABLE),
            "Both above and below range: " + list(runs) + ".",
            "No dilution was in range. Run it between "
                + above.get(above.size() - 1).dilutionText()
                + " and "
                + below.get(0).dilutionText()
                + ".");
      } else if (!above.isEmpty()) {
        return limit(
            above,
            -1,
            "Above range in every usable run; this is the highest limit.",
            "Above range. Run it more diluted than "
                + above.get(above.size() - 1).dilutionText()
                + ".");
      } else if (!below.isEmpty()) {
        return limit(
            below,
            1,
            "Below range in every usable run; this is the lowest limit.",
            below.get(0).dilution() > 1
                ? "Below range. Run it less diluted than "
                    + below.get(0).dilutionText()
                    + ", if the kit allows."
                : null);
      }
      return result(
          runs.subList(0, 1),
          runs.get(0).reading(),
          "No usable reading: " + list(runs) + ".",
          "It gave no usable reading. Run it again.");
    }

    private BestDilution limit(
        List<Run> censored, int order, String reason, @Nullable String rerun) {
      Run run =
          censored.stream()
              .filter(each -> each.reading().value() != null)
              .min(comparingDouble(each -> order * requireNonNull(each.reading().value())))
              .orElse(censored.get(0));
      boolean unusable = censored.size() < runs.size();
      boolean repeated =
          runs.stream().filter(other -> other.dilution() == run.dilution()).count() > 1;
      return result(
          List.of(run),
          run.reading(),
          (run.reading().value() == null ? "Q-View gives " + run.describe() + "." : reason)
              + (repeated || unusable ? " Runs: " + list(runs) + "." : ""),
          unusable && order > 0
              ? "It gave a limit only, and another run gave no single number: "
                  + list(runs)
                  + ". Run it again."
              : rerun);
    }

    private BestDilution measured(List<Run> repeats) {
      List<Run> numbers = repeats.stream().filter(Run::inRange).toList();
      List<Run> others =
          runs.stream()
              .filter(
                  run ->
                      !run.inRange()
                          && (run.dilution() == repeats.get(0).dilution()
                              || (run.dilution() < repeats.get(0).dilution() && !run.above())))
              .toList();
      String reason =
          "Least diluted in-range value"
              + (numbers.stream().anyMatch(run -> run.result().computed())
                  ? ", as Wellread's mean of the replicates."
                  : ".");
      String left = others.isEmpty() ? "" : " Not used: " + list(others) + ".";
      String rerun =
          repeats.stream().anyMatch(run -> run.above() || run.below())
              ? "Repeats at one dilution disagree on whether it is in range. Run it again."
              : null;
      if (numbers.size() == 1) {
        return result(numbers, numbers.get(0).reading(), reason + left, rerun);
      } else if (numbers.stream().map(run -> run.plate().name()).distinct().count()
          < numbers.size()) {
        return result(
            numbers,
            Reading.flagged(list(numbers), Flag.CONFLICT),
            "One plate has several groups of this name, which are never averaged: "
                + list(numbers)
                + "."
                + left,
            "Several groups share its name. Check whether they are one sample.");
      }
      Stats stats =
          new Stats(numbers.stream().map(run -> requireNonNull(run.reading().value())).toList());
      double cv = 100 * requireNonNullElse(stats.cv(), 0.0);
      boolean apart =
          cv > numbers.get(0).plate().choices().thresholds().get(Threshold.CONCENTRATION_CV);
      return result(
          numbers,
          new Reading("", Numbers.round(stats.mean(), 14), Flag.NONE),
          reason + " Wellread's mean of " + list(numbers) + "." + left,
          apart
              ? "Its repeats on different plates have a CV of "
                  + Numbers.percent(cv)
                  + ". Run it again."
              : rerun);
    }

    private BestDilution result(
        List<Run> chosen, Reading value, String reason, @Nullable String rerun) {
      return new BestDilution(
          sample,
          chosen,
          value,
          hook == null ? reason : hook + " Among the more diluted runs: " + reason,
          hook,
          rerun == null && hook != null
              ? "A hook is suspected. Confirm at a higher dilution."
              : rerun);
    }

    private static String list(List<Run> runs) {
      return runs.stream().map(Run::describe).collect(joining(", "));
    }
  }
}
