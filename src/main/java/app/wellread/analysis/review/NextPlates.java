package app.wellread.analysis.review;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.Repeat;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plan;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plates that hold the repeats, and then the samples of the study's list that are waiting.
 *
 * @param wanted each sample once for each dilution that it needs, also where the user has left it
 *     out
 * @param origins where the plates' calibrators, controls and replicates are from
 * @param problems a sentence on each fault of the list
 */
public record NextPlates(
    List<Wanted> wanted,
    List<Layout> plates,
    List<String> origins,
    long waiting,
    List<String> problems) {
  private static final int MOST_ANALYTES = 4;

  /**
   * {@code dilution} is the user's or else the proposed one, and null where the user has left the
   * run out. {@code model} is the latest plate that has its analytes, whose pattern is kept.
   */
  public record Wanted(
      String sample,
      double proposed,
      @Nullable Double dilution,
      String reason,
      PlateAnalysis model) {}

  /** One run of a sample in its wells. */
  public record Placed(String sample, double dilution, String reason, List<Well> wells) {}

  /** One plate, with its samples in the order of their wells. */
  public record Layout(String name, Template template, List<Placed> samples) {
    public Optional<Placed> at(Well well) {
      return samples.stream().filter(placed -> placed.wells().contains(well)).findFirst();
    }
  }

  private record Need(PlateAnalysis model, double dilution) {}

  public static NextPlates of(StudyAnalysis study) {
    Map<Set<String>, Optional<PlateAnalysis>> latest = new HashMap<>();
    List<Wanted> wanted =
        study.sampleNames().stream()
            .flatMap(
                sample ->
                    wanted(
                        study,
                        sample,
                        values ->
                            latest.computeIfAbsent(
                                values.stream().map(best -> best.analyte().name()).collect(toSet()),
                                analytes -> latest(study, analytes))))
            .toList();
    Map<PlateAnalysis, List<Wanted>> byModel =
        wanted.stream().collect(groupingBy(Wanted::model, LinkedHashMap::new, toList()));
    Plan plan = study.study().finalOptions().plan();
    Optional<PlateAnalysis> main = latest(study, Set.of());
    // The waiting samples fill up the plates of the latest panel, so those come last.
    List<Wanted> ofMain = plan == null ? List.of() : main.map(byModel::remove).orElse(List.of());
    List<Layout> plates = new ArrayList<>();
    List<String> origins = new ArrayList<>();
    byModel.forEach(
        (model, runs) -> {
          PlatePattern pattern = PlatePattern.of(model.edited());
          origins.add(pattern.origin());
          layOut(pattern, repeats(runs), plates);
        });
    if (plan == null) {
      return new NextPlates(wanted, plates, origins, 0, List.of());
    }
    PlatePattern pattern = pattern(plan, main);
    WaitingList list = new WaitingList(study, plan);
    origins.add(pattern.origin());
    layOut(
        pattern,
        Stream.concat(repeats(ofMain).stream(), list.sets(pattern.places().size()).stream())
            .toList(),
        plates);
    return new NextPlates(
        wanted,
        plates,
        origins,
        study.finalSheet().samples().stream().filter(study::isWaiting).count(),
        list.problems(pattern.places().size()));
  }

  private static PlatePattern pattern(Plan plan, Optional<PlateAnalysis> latest) {
    if (plan.template() != null) {
      return PlatePattern.of(plan.template());
    }
    return plan.counts() == null && latest.isPresent()
        ? PlatePattern.of(latest.get().edited())
        : PlatePattern.of(requireNonNullElse(plan.counts(), Plan.Counts.STANDARD));
  }

  /** The latest that has all these analytes. A plate of calibrators alone is no model. */
  private static Optional<PlateAnalysis> latest(StudyAnalysis study, Set<String> analytes) {
    return study.inRunOrder().stream()
        .filter(
            plate ->
                !plate.edited().groups(WellType.SAMPLE).isEmpty()
                    && plate.plate().analytes().stream()
                        .map(own -> study.finalNames().of(own).analyte().name())
                        .collect(toSet())
                        .containsAll(analytes))
        .reduce((earlier, later) -> later);
  }

  /** A sample goes on two plates at one dilution only where no panel has all that it needs. */
  private static Stream<Wanted> wanted(
      StudyAnalysis study,
      String sample,
      Function<List<BestDilution>, Optional<PlateAnalysis>> model) {
    Map<Need, List<Repeat>> needs = new LinkedHashMap<>();
    study
        .repeats(sample)
        .collect(groupingBy(Repeat::proposed, TreeMap::new, toList()))
        .forEach(
            (dilution, repeats) -> {
              Optional<PlateAnalysis> forAll = model.apply(values(repeats));
              repeats.forEach(
                  repeat ->
                      needs
                          .computeIfAbsent(
                              new Need(
                                  forAll
                                      .or(() -> model.apply(List.of(repeat.best())))
                                      .orElseThrow(),
                                  dilution),
                              same -> new ArrayList<>())
                          .add(repeat));
            });
    return needs.entrySet().stream()
        .map(
            each -> {
              Repeat first = each.getValue().get(0);
              return new Wanted(
                  first.tube(),
                  first.proposed(),
                  first.dilution(),
                  reason(values(each.getValue())),
                  each.getKey().model());
            });
  }

  private static List<BestDilution> values(List<Repeat> repeats) {
    return repeats.stream().map(Repeat::best).toList();
  }

  private static String reason(List<BestDilution> values) {
    Map<String, List<String>> analytes =
        values.stream()
            .collect(
                groupingBy(
                    BestDilution::briefRerun,
                    LinkedHashMap::new,
                    mapping(best -> best.analyte().name(), toList())));
    return analytes.entrySet().stream()
        .map(
            each ->
                (each.getValue().size() > MOST_ANALYTES
                        ? each.getValue().size() + " analytes"
                        : String.join(", ", each.getValue()))
                    + ": "
                    + each.getKey()
                    + ".")
        .collect(joining(" "));
  }

  /** Each is a set by itself. */
  private static List<List<WaitingList.Tube>> repeats(List<Wanted> wanted) {
    Map<Map.Entry<String, Double>, String> reasons = new LinkedHashMap<>();
    for (Wanted run : wanted) {
      if (run.dilution() != null) {
        reasons.merge(
            Map.entry(run.sample(), run.dilution()),
            run.reason(),
            (one, other) -> one + " " + other);
      }
    }
    return reasons.entrySet().stream()
        .map(
            each ->
                List.of(
                    new WaitingList.Tube(
                        each.getKey().getKey(), each.getKey().getValue(), each.getValue(), -1)))
        .toList();
  }

  /**
   * Adds to {@code plates} as many as these sets take. Each takes, in turn, every set that fits.
   */
  private static void layOut(
      PlatePattern pattern, List<List<WaitingList.Tube>> sets, List<Layout> plates) {
    int room = pattern.places().size();
    List<List<WaitingList.Tube>> left = sets;
    while (room > 0 && !left.isEmpty()) {
      List<WaitingList.Tube> tubes = new ArrayList<>();
      List<List<WaitingList.Tube>> later = new ArrayList<>();
      for (List<WaitingList.Tube> set : left) {
        if (tubes.size() + set.size() <= room) {
          tubes.addAll(set);
        } else {
          later.add(set);
        }
      }
      tubes.sort(comparingInt(WaitingList.Tube::place));
      plates.add(layout("next-" + (plates.size() + 1), pattern, tubes));
      left = later;
    }
  }

  private static Layout layout(String name, PlatePattern pattern, List<WaitingList.Tube> tubes) {
    Map<Well, Template.Assignment> wells = new HashMap<>(pattern.fixed());
    List<Placed> samples = new ArrayList<>();
    for (WaitingList.Tube tube : tubes) {
      List<Well> place = pattern.places().get(samples.size());
      samples.add(new Placed(tube.sample(), tube.dilution(), tube.reason(), place));
      place.forEach(
          well ->
              wells.put(
                  well,
                  new Template.Assignment(
                      tube.sample(), WellType.SAMPLE.templateWord(), tube.dilution())));
    }
    return new Layout(
        name, new Template(name + ".csv", pattern.geometry(), wells, List.of()), samples);
  }

  /** "12 samples on 1 plate, with the calibrators, controls and replicates of plate-7." */
  public String summary() {
    if (wanted.isEmpty() && waiting == 0) {
      return "No sample needs a repeat.";
    } else if (plates.isEmpty()) {
      return waiting == 0 && wanted.stream().allMatch(run -> run.dilution() == null)
          ? "Every sample is left out."
          : "No well is left for a sample, with " + Words.list(origins, 3) + ".";
    }
    long samples =
        plates.stream()
            .flatMap(plate -> plate.samples().stream())
            .map(Placed::sample)
            .distinct()
            .count();
    return Numbers.count(samples, "sample")
        + " on "
        + Numbers.count(plates.size(), "plate")
        + ", with "
        + Words.list(origins, 3)
        + ".";
  }
}
