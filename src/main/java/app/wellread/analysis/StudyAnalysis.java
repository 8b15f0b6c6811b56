package app.wellread.analysis;

import static java.util.Comparator.naturalOrder;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Verdict;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.FromStudy;
import app.wellread.analysis.plate.Headline;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Screening;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.OtherAssays;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.analysis.study.Agreement;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.CurveLoans;
import app.wellread.analysis.study.FinalNames;
import app.wellread.analysis.study.Repeat;
import app.wellread.analysis.study.Roster;
import app.wellread.analysis.study.RunOrder;
import app.wellread.analysis.study.SampleRun;
import app.wellread.analysis.study.Samples;
import app.wellread.analysis.study.StudyCache;
import app.wellread.analysis.study.StudyChecks;
import app.wellread.analysis.study.StudyControls;
import app.wellread.analysis.study.StudyDecisions;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Study;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private final Map<PlateAnalysis, Screening> screenings = new ConcurrentHashMap<>();
  private final Lazy<RunOrder> order;
  private final FinalNames names;
  private final StudyDecisions decisions;
  private final StudyCache cache;
  private final Lazy<FinalSheet> finalSheet;
  private final Lazy<Roster> roster;
  private final Lazy<Samples> samples;
  private final Map<String, List<BestDilution>> best = new ConcurrentHashMap<>();
  private final Map<String, List<Repeat>> repeats = new ConcurrentHashMap<>();
  private final Lazy<StudyControls> controls;
  private final Lazy<Optional<SampleJoin>> join;
  private final Lazy<Map<PlateAnalysis, List<Concern>>> acrossPlates;

  public StudyAnalysis(Study study) {
    this(study, false);
  }

  /** {@code joined} asks for the tables of a study even where there is only one plate. */
  public StudyAnalysis(Study study, boolean joined) {
    this(study, PlateAnalysis::new, new StudyCache(), joined, null);
  }

  private StudyAnalysis(
      Study study,
      Function<Plate, PlateAnalysis> assess,
      StudyCache earlier,
      boolean joined,
      @Nullable StudyAnalysis whole) {
    this.study = study;
    this.joined = joined || study.plates().size() > 1 || study.hasList();
    this.whole = whole;
    study.plates().forEach(plate -> plates.put(plate.name(), assess.apply(plate)));
    if (whole == null) {
      List<PlateAnalysis> lenders = plates();
      plates.replaceAll((name, plate) -> plate.with(CurveLoans.of(plate, lenders)));
    }
    order = new Lazy<>(() -> RunOrder.of(study.plates()));
    names = new FinalNames(study.finalOptions().analytes(), study.plates());
    decisions = new StudyDecisions(study.editsOf(Study.WHOLE), names);
    cache = new StudyCache(earlier, Set.copyOf(plates.values()));
    roster = new Lazy<>(() -> new Roster(plates()));
    join =
        new Lazy<>(
            () ->
                Optional.ofNullable(study.finalOptions().samples())
                    .map(sheet -> new SampleJoin(sheet, roster(), study.hasList())));
    samples =
        new Lazy<>(
            () ->
                new Samples(
                    sampleSheet().map(SampleJoin::roster).orElseGet(this::roster),
                    this::screen,
                    this::controls,
                    decisions,
                    cache));
    controls = new Lazy<>(this::gatherControls);
    acrossPlates = new Lazy<>(() -> StudyChecks.of(inRunOrder(), names));
    finalSheet =
        new Lazy<>(
            () ->
                new FinalSheet(
                    prepared(),
                    names,
                    study.finalOptions(),
                    sampleSheet(),
                    sampleNames(),
                    this::bestDilutions));
  }

  /**
   * No plate can be judged before the controls of all are known, so here all cores work on them.
   */
  private List<PlateAnalysis> prepared() {
    plates().parallelStream().forEach(PlateAnalysis::prepare);
    return plates();
  }

  private StudyControls gatherControls() {
    prepared();
    return new StudyControls(inRunOrder(), study.reference(), decisions, cache);
  }

  /** The analysis of a changed study. What is known of its unchanged plates is kept. */
  public StudyAnalysis update(Study changed) {
    return new StudyAnalysis(
        changed,
        plate ->
            plate(plate.name())
                .map(known -> known.update(plate))
                .orElseGet(() -> new PlateAnalysis(plate)),
        cache,
        false,
        null);
  }

  public StudyAnalysis with(FinalOptions options) {
    return new StudyAnalysis(
        study.with(options), plate -> plate(plate.name()).orElseThrow(), cache, joined, whole);
  }

  /** One plate's own tables. It is still judged as a plate of this study. */
  public StudyAnalysis only(PlateAnalysis plate) {
    return new StudyAnalysis(
        study.with(List.of(plate.plate()), Set.of()).with(study.finalOptions().withPlan(null)),
        same -> plate,
        new StudyCache(),
        false,
        this);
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
        same ->
            cache.judgement(
                screen(plate),
                Stream.concat(
                        samples().concerns(plate).stream(),
                        sampleSheet().stream().flatMap(sheet -> sheet.concerns(plate).stream()))
                    .toList()));
  }

  private Screening screen(PlateAnalysis plate) {
    return screenings.computeIfAbsent(
        plate, same -> cache.screening(plate, fromOtherPlates(plate)));
  }

  /**
   * What the controls and the other plates show, on which the choice among a sample's runs rests.
   */
  private FromStudy fromOtherPlates(PlateAnalysis plate) {
    List<Concern> concerns = new ArrayList<>(controls().concerns(plate));
    concerns.addAll(acrossPlates.get().getOrDefault(plate, List.of()));
    return new FromStudy(concerns, controls().trended(plate));
  }

  /** The plate's verdict, with a reason that also says what the user has to do. */
  public Verdict verdict(PlateAnalysis plate) {
    return Headline.of(judge(plate), needingAnotherRun(plate));
  }

  /**
   * The samples that need a repeat because of their run on this plate, and that no other run has
   * given a value. A value that has failed or is to check is not counted, because the user has yet
   * to decide on it.
   */
  public List<String> needingAnotherRun(PlateAnalysis plate) {
    if (whole != null) {
      return whole.needingAnotherRun(plate);
    }
    return samples().namesOn(plate).stream()
        .filter(
            sample ->
                repeats(sample)
                    .filter(Repeat::isPlanned)
                    .map(Repeat::best)
                    .anyMatch(
                        best ->
                            best.needsAnotherRun()
                                && best.chosen().stream()
                                    .noneMatch(run -> run.status().needsAttention())
                                && best.chosen().get(0).analysed().equals(plate)))
        .toList();
  }

  /** The same run, with the status that its value has in this study. */
  public SampleRun judge(SampleRun run) {
    return run.in(judge(run.analysed()));
  }

  public RunOrder runOrder() {
    return order.get();
  }

  /** Every sample's best values, one sample after another. */
  public Stream<BestDilution> bestDilutions() {
    return sampleNames().stream().flatMap(sample -> bestDilutions(sample).stream());
  }

  /**
   * The best value of each analyte for one of {@link #sampleNames()}; none for one that is waiting.
   */
  public List<BestDilution> bestDilutions(String sample) {
    return best.computeIfAbsent(
        sample, same -> isWaiting(sample) ? List.of() : samples.get().best(sample, this::judge));
  }

  /** Whether the study's list has this sample, and no plate has yet. */
  public boolean isWaiting(String sample) {
    return sampleSheet().filter(sheet -> sheet.isWaiting(sample)).isPresent();
  }

  /**
   * The best value of the sample and analyte that this value belongs to, chosen among all the
   * sample's runs. Empty if the value is not a named sample's concentration.
   */
  public Optional<BestDilution> bestOf(Value value) {
    return samples().nameOf(value.group()).stream()
        .flatMap(name -> bestDilutions(name).stream())
        .filter(best -> best.isOf(value.analyte()))
        .findFirst();
  }

  /**
   * In order of first appearance. A sample's runs may be on several plates, and named in several
   * ways.
   */
  public List<String> sampleNames() {
    return samples.get().names();
  }

  /** The samples as their names alone give them, which is what a sample sheet is matched to. */
  public Roster roster() {
    return roster.get();
  }

  public Samples samples() {
    return samples.get();
  }

  /** Empty without a sample sheet. */
  public Optional<SampleJoin> sampleSheet() {
    return join.get();
  }

  public StudyDecisions decisions() {
    return decisions;
  }

  /**
   * How the same samples agree: between each two dilutions, then between each two lots, and then
   * with each other assay that the sample sheet gives.
   */
  public List<Agreement> agreements() {
    return Stream.concat(
            samples().agreements().stream(), new OtherAssays(finalSheet()).agreements().stream())
        .toList();
  }

  public FinalNames finalNames() {
    return names;
  }

  public FinalSheet finalSheet() {
    return finalSheet.get();
  }

  public StudyControls controls() {
    return controls.get();
  }

  /** Whether there are concentrations, and all of them come from Wellread's curves. */
  public boolean isAllRecalculated() {
    Set<AnalyteRun.Basis> bases =
        plates.values().stream()
            .flatMap(plate -> plate.runs().stream())
            .map(AnalyteRun::basis)
            .collect(toSet());
    return bases.contains(AnalyteRun.Basis.OWN_CURVE) && !bases.contains(AnalyteRun.Basis.Q_VIEW);
  }

  /** The worst of the plates' verdicts. */
  public Verdict.Level level() {
    return plates().stream()
        .map(plate -> judge(plate).level())
        .min(naturalOrder())
        .orElse(Verdict.Level.NOT_ASSESSED);
  }

  public String headline() {
    return StudyHeadline.of(this);
  }

  /**
   * The repeats that one of {@link #sampleNames()} needs, including those that the user has left
   * off the next plate.
   */
  public Stream<Repeat> repeats(String sample) {
    List<BestDilution> values = bestDilutions(sample);
    return repeats
        .computeIfAbsent(
            sample,
            same ->
                values.stream()
                    .flatMap(
                        best -> Repeat.of(best, samples().roster(), study.finalOptions().reruns()))
                    .toList())
        .stream();
  }

  /** Those that go on the next plate, one sample after another. */
  public Stream<Repeat> plannedRepeats() {
    return sampleNames().stream().flatMap(this::repeats).filter(Repeat::isPlanned);
  }

  /** The samples that only a repeat can give a value, whatever the review decides. */
  public List<String> samplesWithoutValue() {
    return inRunOrder().stream()
        .flatMap(plate -> needingAnotherRun(plate).stream())
        .distinct()
        .toList();
  }

  /**
   * What the user has rejected, in a few words each: whole plates, analytes of a plate, and the
   * count of single values.
   */
  public List<String> rejections() {
    return StudyHeadline.rejections(this);
  }

  public long samplesToRerun() {
    return plannedRepeats().map(Repeat::tube).distinct().count();
  }

  /** The plates, in run order, whose lot is not that of the plate before. */
  public List<Plate> lotChanges() {
    List<Plate> known =
        runOrder().plates().stream().filter(plate -> plate.lot().isPresent()).toList();
    return IntStream.range(1, known.size())
        .filter(
            i ->
                !known
                    .get(i)
                    .lot()
                    .map(SampleNames::looseKey)
                    .equals(known.get(i - 1).lot().map(SampleNames::looseKey)))
        .mapToObj(known::get)
        .toList();
  }
}
