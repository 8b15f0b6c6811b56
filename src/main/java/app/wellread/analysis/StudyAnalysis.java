package app.wellread.analysis;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import app.wellread.assay.Analyte;
import app.wellread.assay.Check;
import app.wellread.assay.Finding;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that Wellread works out about a study, each part when it is first needed. */
public final class StudyAnalysis {
  public static final StudyAnalysis EMPTY = new StudyAnalysis(Study.EMPTY);

  private final Study study;
  private final List<Assessment> plates;
  private final boolean joined;
  private final Lazy<RunOrder> order;
  private final Lazy<List<BestDilution>> best;
  private final Lazy<List<ControlTrend>> trends;
  private final Lazy<Map<String, List<Finding>>> acrossPlates;

  public StudyAnalysis(Study study) {
    this(study, false);
  }

  /** {@code joined} asks for the tables of a study even where there is only one plate. */
  public StudyAnalysis(Study study, boolean joined) {
    this(study, study.plates().stream().map(Assessment::new).toList(), joined, null);
  }

  private StudyAnalysis(
      Study study, List<Assessment> plates, boolean joined, @Nullable StudyAnalysis whole) {
    this.study = study;
    this.joined = joined || plates.size() > 1;
    this.plates = plates;
    order = new Lazy<>(() -> RunOrder.of(study.plates()));
    best = new Lazy<>(() -> BestDilution.of(study.plates()));
    trends = new Lazy<>(() -> ControlTrends.of(order.get().plates(), study.reference()));
    acrossPlates = whole == null ? new Lazy<>(this::checkAcrossPlates) : whole.acrossPlates;
  }

  /** The analysis of a changed study. What is known of its unchanged plates is kept. */
  public StudyAnalysis update(Study changed) {
    Map<Plate, Assessment> known =
        plates.stream().collect(Collectors.toMap(Assessment::plate, plate -> plate));
    return new StudyAnalysis(
        changed,
        changed.plates().stream()
            .map(plate -> known.computeIfAbsent(plate, Assessment::new))
            .toList(),
        false,
        null);
  }

  /** One plate's own tables, whose findings include those that the other plates bring to light. */
  public StudyAnalysis only(Assessment plate) {
    return new StudyAnalysis(Study.of(plate.plate()), List.of(plate), false, this);
  }

  public Study study() {
    return study;
  }

  public List<Assessment> plates() {
    return plates;
  }

  public Optional<Assessment> plate(String name) {
    return plates.stream().filter(each -> each.plate().name().equals(name)).findFirst();
  }

  /** Whether the tables name each row's plate. */
  public boolean isJoined() {
    return joined;
  }

  public RunOrder runOrder() {
    return order.get();
  }

  public List<BestDilution> bestDilutions() {
    return best.get();
  }

  public List<ControlTrend> controlTrends() {
    return trends.get();
  }

  /** A plate's own findings, with those that only the other plates bring to light; worst first. */
  public List<Finding> findings(Assessment plate) {
    return Stream.concat(
            plate.findings().stream(),
            acrossPlates.get().getOrDefault(plate.plate().name(), List.of()).stream())
        .distinct()
        .sorted(comparing(Finding::severity))
        .toList();
  }

  public Verdict verdict(Assessment plate) {
    return Verdict.ofPlate(plate.verdicts().values(), findings(plate));
  }

  /** How many control values break a rejecting rule on each plate that has any; most first. */
  public List<Map.Entry<String, Long>> offTrend() {
    return controlTrends().stream()
        .flatMap(trend -> trend.points().stream())
        .filter(point -> point.rule() != null && point.rule().rejects())
        .collect(
            groupingBy(
                point -> point.run().plate().name(), LinkedHashMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .toList();
  }

  /** What the controls say about the study, in a sentence. */
  public String controlsHeadline() {
    List<Map.Entry<String, Long>> off = offTrend();
    if (controlTrends().isEmpty()) {
      return "No plate has a control with a concentration, so there is no trend to watch.";
    } else if (controlTrends().stream().allMatch(trend -> trend.limits() == null)) {
      return controlTrends().get(0).basis();
    } else if (off.isEmpty()) {
      return "The controls are steady: no plate breaks the 1-3s or the 2-2s rule.";
    }
    return "Look at "
        + off.stream()
            .map(
                plate ->
                    plate.getKey()
                        + " ("
                        + Numbers.count(plate.getValue(), "control value")
                        + " off trend)")
            .collect(joining(", then "))
        + ".";
  }

  public long samplesToRerun() {
    return bestDilutions().stream()
        .filter(value -> value.rerun() != null)
        .map(BestDilution::sampleId)
        .distinct()
        .count();
  }

  /** The plates, in run order, whose lot is not that of the plate before. */
  public List<Plate> lotChanges() {
    List<Plate> known =
        runOrder().plates().stream().filter(plate -> lot(plate).isPresent()).toList();
    return IntStream.range(1, known.size())
        .filter(i -> !lot(known.get(i)).equals(lot(known.get(i - 1))))
        .mapToObj(known::get)
        .toList();
  }

  /** Q-View's Product line names the kit lot. */
  public static Optional<String> lot(Plate plate) {
    return plate.field("lot").or(() -> plate.field("product"));
  }

  private Map<String, List<Finding>> checkAcrossPlates() {
    Map<String, List<Finding>> found = new HashMap<>();
    if (plates.size() < 2) {
      return found;
    }
    BiConsumer<Plate, Finding> add =
        (plate, finding) ->
            found.computeIfAbsent(plate.name(), name -> new ArrayList<>()).add(finding);
    bestDilutions()
        .forEach(
            value ->
                value
                    .hookFinding()
                    .ifPresent(hook -> add.accept(value.chosen().get(0).plate(), hook)));
    controlTrends()
        .forEach(
            trend ->
                trend
                    .points()
                    .forEach(
                        point ->
                            point
                                .finding()
                                .ifPresent(finding -> add.accept(point.run().plate(), finding))));
    Map<String, Analyte> first = new HashMap<>();
    for (Plate plate : study.plates()) {
      for (Analyte analyte : plate.analytes()) {
        Analyte other = first.computeIfAbsent(analyte.name(), name -> analyte);
        if (!other.unitKey().equals(analyte.unitKey())) {
          add.accept(
              plate,
              Finding.warning(
                      Check.MIXED_UNITS,
                      "This plate reports in "
                          + analyte.unit()
                          + " and another in "
                          + other.unit()
                          + ". The two are kept apart, and nothing is converted.")
                  .about(analyte.name()));
        }
      }
    }
    return found;
  }
}
