package app.wellread.analysis.review;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.study.BestDilution;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.RerunChoice;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Template;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plates that would run every sample of the rerun table again.
 *
 * @param wanted each sample once for each dilution that it needs, also where the user has left it
 *     out
 * @param model the plate whose pattern they keep; null where nothing is wanted
 */
public record NextPlates(List<Wanted> wanted, List<Layout> plates, @Nullable Plate model) {
  private static final int MOST_ANALYTES = 4;

  /**
   * {@code dilution} is the user's or else the proposed one, and null where the user has left the
   * run out.
   */
  public record Wanted(String sample, double proposed, @Nullable Double dilution, String reason) {}

  /** One run of a sample in its wells. */
  public record Placed(String sample, double dilution, String reason, List<Well> wells) {}

  /** One plate, with its samples in the order of their wells. */
  public record Layout(String name, Template template, List<Placed> samples) {
    public Optional<Placed> at(Well well) {
      return samples.stream().filter(placed -> placed.wells().contains(well)).findFirst();
    }
  }

  private record Tube(String sample, double dilution) {}

  public static NextPlates of(StudyAnalysis study) {
    List<Wanted> wanted =
        study.sampleNames().stream().flatMap(sample -> wanted(study, sample)).toList();
    if (wanted.isEmpty()) {
      return new NextPlates(wanted, List.of(), null);
    }
    PlateAnalysis latest = latest(study);
    return new NextPlates(wanted, layOut(PlatePattern.of(latest.edited()), wanted), latest.plate());
  }

  /** A plate of calibrators alone, or one without a report, is no model. */
  private static PlateAnalysis latest(StudyAnalysis study) {
    return study.inRunOrder().stream()
        .filter(plate -> !study.samples().namesOn(plate).isEmpty())
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private static Stream<Wanted> wanted(StudyAnalysis study, String sample) {
    Map<Double, List<BestDilution>> byDilution =
        study.bestDilutions(sample).stream()
            .filter(BestDilution::isToRunAgain)
            .collect(groupingBy(BestDilution::nextDilution, TreeMap::new, toList()));
    return byDilution.entrySet().stream()
        .map(
            each -> {
              // A default name would mean another sample on the next plate.
              String name =
                  SampleNames.isPlaceholder(sample)
                      ? SampleNames.onPlate(
                          sample, each.getValue().get(0).chosen().get(0).plate().name())
                      : sample;
              RerunChoice choice =
                  study.study().finalOptions().reruns().stream()
                      .filter(made -> made.isFor(name, each.getKey()))
                      .findFirst()
                      .orElse(null);
              return new Wanted(
                  name,
                  each.getKey(),
                  choice == null ? each.getKey() : choice.dilution(),
                  reason(each.getValue()));
            });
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

  private static List<Layout> layOut(PlatePattern pattern, List<Wanted> wanted) {
    Map<Tube, String> reasons = new LinkedHashMap<>();
    for (Wanted run : wanted) {
      if (run.dilution() != null) {
        reasons.merge(
            new Tube(run.sample(), run.dilution()),
            run.reason(),
            (one, other) -> one + " " + other);
      }
    }
    List<Map.Entry<Tube, String>> tubes = List.copyOf(reasons.entrySet());
    int room = pattern.places().size();
    List<Layout> plates = new ArrayList<>();
    for (int first = 0; room > 0 && first < tubes.size(); first += room) {
      plates.add(
          layout(
              "next-" + (plates.size() + 1),
              pattern,
              tubes.subList(first, Math.min(tubes.size(), first + room))));
    }
    return plates;
  }

  private static Layout layout(
      String name, PlatePattern pattern, List<Map.Entry<Tube, String>> tubes) {
    Map<Well, Template.Assignment> wells = new HashMap<>(pattern.fixed());
    List<Placed> samples = new ArrayList<>();
    for (Map.Entry<Tube, String> each : tubes) {
      Tube tube = each.getKey();
      List<Well> place = pattern.places().get(samples.size());
      samples.add(new Placed(tube.sample(), tube.dilution(), each.getValue(), place));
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

  /** "12 samples on 1 plate, laid out like plate-7." */
  public String summary() {
    if (model == null) {
      return "No sample needs another run.";
    } else if (plates.isEmpty()) {
      return wanted.stream().allMatch(run -> run.dilution() == null)
          ? "Every sample is left out."
          : model.name() + " leaves no well for a sample.";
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
        + ", with the calibrators, controls and replicates of "
        + model.name()
        + ".";
  }
}
