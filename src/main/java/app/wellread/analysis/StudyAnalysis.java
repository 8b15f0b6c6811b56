package app.wellread.analysis;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.ControlTrend;
import app.wellread.analysis.study.ControlTrends;
import app.wellread.analysis.study.RunOrder;
import app.wellread.analysis.study.SampleRun;
import app.wellread.analysis.study.Samples;
import app.wellread.analysis.study.StudyChecks;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that Wellread works out about a study, each part when it is first needed. */
public final class StudyAnalysis {
  public static final StudyAnalysis EMPTY = new StudyAnalysis(Study.EMPTY);

  private final Study study;
  private final Map<String, PlateAnalysis> plates = new LinkedHashMap<>();
  private final boolean joined;

  /** The study that this is one plate of, if it is. */
  private final @Nullable StudyAnalysis whole;

  private final Map<PlateAnalysis, Judgement> judgements = new ConcurrentHashMap<>();
  private final Lazy<RunOrder> order;
  private final Lazy<Samples> samples;
  private final Map<String, List<BestDilution>> best = new ConcurrentHashMap<>();
  private final Lazy<List<ControlTrend>> trends;
  private final Lazy<Optional<SampleJoin>> join;
  private final Lazy<Map<PlateAnalysis, List<Concern>>> acrossPlates;

  public StudyAnalysis(Study study) {
    this(study, false);
  }

  /** {@code joined} asks for the tables of a study even where there is only one plate. */
  public StudyAnalysis(Study study, boolean joined) {
    this(study, PlateAnalysis::new, joined, null);
  }

  private StudyAnalysis(
      Study study,
      Function<Plate, PlateAnalysis> assess,
      boolean joined,
      @Nullable StudyAnalysis whole) {
    this.study = study;
    this.joined = joined || study.plates().size() > 1;
    this.whole = whole;
    study.plates().forEach(plate -> plates.put(plate.name(), assess.apply(plate)));
    order = new Lazy<>(() -> RunOrder.of(study.plates()));
    samples = new Lazy<>(() -> new Samples(plates(), PlateAnalysis::alone));

    join =
        new Lazy<>(
            () ->
                Optional.ofNullable(study.finalOptions().samples())
                    .map(sheet -> new SampleJoin(sheet, samples.get())));
    trends = new Lazy<>(() -> ControlTrends.of(inRunOrder(), study.reference()));
    acrossPlates = new Lazy<>(() -> StudyChecks.of(plates(), trends.get()));
  }

  /** The analysis of a changed study. What is known of its unchanged plates is kept. */
  public StudyAnalysis update(Study changed) {
    return new StudyAnalysis(
        changed,
        plate ->
            plate(plate.name())
                .filter(known -> known.plate().equals(plate))
                .orElseGet(() -> new PlateAnalysis(plate)),
        false,
        null);
  }

  public StudyAnalysis with(FinalOptions options) {
    return new StudyAnalysis(
        study.with(options), plate -> plate(plate.name()).orElseThrow(), joined, whole);
  }

  /** One plate's own tables. It is still judged as a plate of this study. */
  public StudyAnalysis only(PlateAnalysis plate) {
    return new StudyAnalysis(
        study.with(List.of(plate.plate()), Set.of()), same -> plate, false, this);
  }

  public Study study() {
    return study;
  }

  public List<PlateAnalysis> plates() {
    return List.copyOf(plates.values());
  }

  public List<PlateAnalysis> inRunOrder() {
    return runOrder().plates().stream().map(plate -> plate(plate.name()).orElseThrow()).toList();
  }

  public Optional<PlateAnalysis> plate(String name) {
    return Optional.ofNullable(plates.get(name));
  }

  /** Empty once the group's plate has been changed or closed. */
  public Optional<PlateAnalysis> plateOf(Group group) {
    return plates.values().stream()
        .filter(plate -> plate.edited().groups().contains(group))
        .findFirst();
  }

  /** Whether the tables name each row's plate. */
  public boolean isJoined() {
    return joined;
  }

  /** The plate's verdicts and statuses, with what its other dilutions and the other plates show. */
  public Judgement judge(PlateAnalysis plate) {
    if (whole != null) {
      return whole.judge(plate);
    }
    return judgements.computeIfAbsent(
        plate,
        same -> {
          List<Concern> fromStudy = new ArrayList<>(samples.get().concerns(plate));
          fromStudy.addAll(acrossPlates.get().getOrDefault(plate, List.of()));
          return plate.with(fromStudy);
        });
  }

  /** The same run, with the status that its value has in this study. */
  public SampleRun judge(SampleRun run) {
    return new SampleRun(run.analysed(), judge(run.analysed()).value(run.group(), run.analyte()));
  }

  public RunOrder runOrder() {
    return order.get();
  }

  /** Every sample's best values, one sample after another. */
  public Stream<BestDilution> bestDilutions() {
    return sampleNames().stream().flatMap(sample -> bestDilutions(sample).stream());
  }

  /** The best value of each analyte for one of {@link #sampleNames()}. */
  public List<BestDilution> bestDilutions(String sample) {
    return best.computeIfAbsent(sample, same -> samples.get().best(sample, this::judge));
  }

  /**
   * In order of first appearance. A sample's runs may be on several plates, and named in several
   * ways.
   */
  public List<String> sampleNames() {
    return samples.get().names();
  }

  public Samples samples() {
    return samples.get();
  }

  /** Empty without a sample sheet. */
  public Optional<SampleJoin> sampleSheet() {
    return join.get();
  }

  public List<ControlTrend> controlTrends() {
    return trends.get();
  }

  /** How many control values break a rejecting rule on each plate that has any; most first. */
  public List<Map.Entry<String, Long>> offTrend() {
    return StudyChecks.offTrend(controlTrends());
  }

  /** The worst of the plates' verdicts. */
  public Verdict.Level level() {
    return Collections.min(levels().keySet());
  }

  private SortedMap<Verdict.Level, Long> levels() {
    return plates().stream()
        .collect(groupingBy(plate -> judge(plate).verdict().level(), TreeMap::new, counting()));
  }

  /** One plate's verdict, or how many plates have each. */
  public String headline() {
    if (plates.size() == 1) {
      return level().title() + ": " + judge(plates().get(0)).verdict().reason();
    }
    return plates.size()
        + " plates: "
        + levels().entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey().phrase(count.getValue() == 1))
            .collect(joining(", "))
        + ".";
  }

  /** What the controls say about the study, in a sentence. */
  public String controlsHeadline() {
    return StudyChecks.headline(controlTrends());
  }

  public long samplesToRerun() {
    return bestDilutions()
        .filter(BestDilution::isToRunAgain)
        .map(BestDilution::sampleId)
        .distinct()
        .count();
  }

  /** The plates, in run order, whose lot is not that of the plate before. */
  public List<Plate> lotChanges() {
    List<Plate> known =
        runOrder().plates().stream().filter(plate -> plate.lot().isPresent()).toList();
    return IntStream.range(1, known.size())
        .filter(i -> !known.get(i).lot().equals(known.get(i - 1).lot()))
        .mapToObj(known::get)
        .toList();
  }
}
