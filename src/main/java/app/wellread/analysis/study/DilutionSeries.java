package app.wellread.analysis.study;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Status;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Concern;
import app.wellread.assay.Edit;
import app.wellread.assay.Threshold;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One sample's runs of one analyte, compared from the least diluted on. It decides which of them
 * the best value may come from, and raises the concerns that only the comparison shows.
 */
final class DilutionSeries {
  /** A concern, and the runs that it marks. The first names the sample. */
  record Doubt(Concern concern, List<SampleRun> runs) {}

  private final List<SampleRun> runs;

  /** At each dilution, the runs with the best status. */
  private final List<List<SampleRun>> steps;

  private final List<Doubt> doubts = new ArrayList<>();

  /** How many steps a hook has discredited. */
  private int hooked;

  DilutionSeries(List<SampleRun> unsorted) {
    runs = unsorted.stream().sorted(comparingDouble(SampleRun::dilution)).toList();
    steps =
        preferring(runs.stream().filter(SampleRun::tells).toList(), Status.FAILED).stream()
            .collect(groupingBy(SampleRun::dilution, TreeMap::new, toList()))
            .values()
            .stream()
            .map(step -> preferring(step, Status.CHECK))
            .toList();
    if (steps.size() > 1) {
      if (runs.stream()
          .noneMatch(run -> run.analysed().edited().has(Edit.Action.NO_HOOK, run.analyte()))) {
        findHook();
      }
      findContradiction();
    }
  }

  /** The runs without this status, unless there is nothing else. */
  private static List<SampleRun> preferring(List<SampleRun> runs, Status avoided) {
    List<SampleRun> others = runs.stream().filter(run -> run.value().status() != avoided).toList();
    return others.isEmpty() ? runs : others;
  }

  /** Least diluted first. */
  List<SampleRun> runs() {
    return runs;
  }

  /** The runs that the best value may come from, least diluted first. */
  List<SampleRun> candidates() {
    return steps.stream().skip(hooked).flatMap(List::stream).toList();
  }

  List<Doubt> doubts() {
    return doubts;
  }

  private static SampleRun lead(List<SampleRun> step) {
    return step.stream().filter(SampleRun::inRange).findFirst().orElse(step.get(0));
  }

  /** The first step left that is in range, else the last that is above it, else the first. */
  private int taken() {
    int taken = hooked;
    for (int i = hooked; i < steps.size(); i++) {
      if (lead(steps.get(i)).inRange()) {
        return i;
      }
      taken = lead(steps.get(i)).above() ? i : taken;
    }
    return taken;
  }

  /** One step at a time: a far dilution multiplies background into what looks like a hook. */
  private void findHook() {
    Cause cause = null;
    for (int i = 0; i + 1 < steps.size(); i++) {
      SampleRun less = lead(steps.get(i));
      SampleRun more = lead(steps.get(i + 1));
      if (less.above()) {
        continue;
      } else if (!readsFarHigher(less, more)) {
        break;
      } else if (less.value().run().falls()) {
        // A competitive assay has no hook, so nothing says which of the two is right.
        disagree(i, i + 1);
        break;
      }
      hooked = i + 1;
      cause = cause == null ? new StudyCause.Hook(less, more) : cause;
    }
    if (cause != null) {
      List<SampleRun> marked = new ArrayList<>(steps.get(taken()));
      steps
          .subList(0, hooked)
          .forEach(step -> step.stream().filter(run -> !run.above()).forEach(marked::add));
      doubts.add(new Doubt(Concern.of(cause), marked));
    }
  }

  private static boolean readsFarHigher(SampleRun less, SampleRun more) {
    Double lloq = more.value().run().limits().low();
    Double uloq = less.value().run().limits().high();
    boolean isSignal =
        more.above()
            || (more.inRange()
                && (lloq == null
                    || more.amount() / more.dilution()
                        >= more.threshold(Threshold.HOOK_SIGNAL) * lloq));
    return isSignal
        && more.amount() > more.threshold(Threshold.HOOK_RATIO) * less.amount()
        && (uloq == null || more.amount() > uloq * less.dilution());
  }

  /** Background only ever adds, so a more diluted run that reads far lower is to be believed. */
  private void findContradiction() {
    int taken = taken();
    for (int other = hooked; other < steps.size(); other++) {
      SampleRun less = lead(steps.get(Math.min(taken, other)));
      SampleRun more = lead(steps.get(Math.max(taken, other)));
      boolean comparable =
          !less.below() && !more.above() && less.reading().value() != null && more.amount() > 0;
      if (comparable && less.amount() > more.threshold(Threshold.HOOK_RATIO) * more.amount()) {
        disagree(taken, other);
        return;
      }
    }
  }

  private void disagree(int one, int other) {

    doubts.add(
        new Doubt(
            Concern.of(new StudyCause.Contradiction(lead(steps.get(one)), lead(steps.get(other)))),
            Stream.concat(steps.get(one).stream(), steps.get(other).stream()).toList()));
  }
}
