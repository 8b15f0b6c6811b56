package app.wellread.analysis.study;

import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Screening;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Well;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Compares the runs of each sample of a study, across dilutions and plates. */
public final class Samples {
  private final Function<PlateAnalysis, Screening> screening;
  private final Roster roster;
  private final StudyDecisions decisions;
  private final StudyCache cache;
  private final Map<String, SampleRuns> runs = new ConcurrentHashMap<>();
  private final Map<String, ComparedSample> compared = new ConcurrentHashMap<>();
  private final Map<String, List<SeriesChecks.Doubt>> doubts = new ConcurrentHashMap<>();
  private final Lazy<DilutionPatterns> dilutions = new Lazy<>(this::findDilutionPatterns);
  private final Lazy<LotComparison> lots;

  /** Every rule that compares the runs of samples. */
  private final Lazy<List<Function<PlateAnalysis, List<Concern>>>> rules =
      new Lazy<>(() -> List.of(this::doubtsOn, new NotParallel(this)::concerns, this::joinedNames));

  /** {@code screening} gives the statuses on which the choice among runs rests. */
  public Samples(
      Roster roster,
      Function<PlateAnalysis, Screening> screening,
      Supplier<StudyControls> controls,
      StudyDecisions decisions,
      StudyCache cache) {
    this.roster = roster;
    this.screening = screening;
    this.decisions = decisions;
    this.cache = cache;
    lots =
        new Lazy<>(
            () ->
                new LotComparison(controls.get().plates(), controls.get().lotShifts(), decisions));
  }

  public Roster roster() {
    return roster;
  }

  private List<String> keysOn(PlateAnalysis plate) {
    return Roster.named(plate).stream().map(this::keyOf).distinct().toList();
  }

  private String keyOf(Group group) {
    return roster.keyOf(group).orElseThrow();
  }

  private SampleRuns runs(String key) {
    return runs.computeIfAbsent(
        key,
        same -> {
          List<Roster.Member> members = roster.withKey(key);
          List<Screening> screenings =
              members.stream().map(member -> screening.apply(member.plate())).toList();
          return cache.runs.get(
              members,
              List.of(screenings, decisions.fingerprint()),
              () -> new SampleRuns(members, screenings, decisions));
        });
  }

  private DilutionPatterns findDilutionPatterns() {
    return new DilutionPatterns(
        roster.keys().stream()
            .filter(key -> SampleRuns.hasSeveralDilutions(roster.withKey(key)))
            .map(this::runs)
            .toList(),
        decisions);
  }

  public DilutionPatterns dilutions() {
    return dilutions.get();
  }

  /** Of each two dilutions, and then of each two lots. */
  public List<Agreement> agreements() {
    return Stream.concat(
            dilutions().all().stream().map(Agreement::of),
            lots
                .get()
                .agreements(
                    roster.keys().stream()
                        .filter(key -> roster.withKey(key).size() > 1)
                        .map(this::runs))
                .stream())
        .toList();
  }

  private ComparedSample compared(String key) {
    SampleRuns sample = runs(key);
    Map<SampleRun.Key, DilutionPolicy> policies =
        sample.hasSeveralDilutions() ? dilutions().policies() : Map.of();
    return compared.computeIfAbsent(
        key,
        same ->
            cache.compared.get(
                roster.withKey(key),
                List.of(sample, policies),
                () -> new ComparedSample(sample, policies, decisions.names())));
  }

  List<ComparedSample> on(PlateAnalysis plate) {
    return keysOn(plate).stream().map(this::compared).toList();
  }

  /** Every sample's name, in order of first appearance. */
  public List<String> names() {
    return roster.names();
  }

  /** Empty unless the group is a named sample of this study. */
  public Optional<String> nameOf(Group group) {
    return roster.keyOf(group).map(roster::nameOf);
  }

  /**
   * What giving this name to the group would do to the final results; empty if no other sample has
   * the name.
   */
  public Optional<String> effectOfRenaming(
      PlateAnalysis plate, Group group, String name, double dilution) {
    String typed = SampleNames.withoutDilution(name, dilution);
    String key = SampleNames.looseKey(roster.inStudy(typed, plate));
    if (roster.keyOf(group).equals(Optional.of(key)) || roster.withKey(key).isEmpty()) {
      return Optional.empty();
    }
    List<Roster.Member> others = roster.withKey(key);
    if (SampleNames.isPlaceholder(typed) && !others.get(0).plate().equals(plate)) {
      return Optional.empty();
    }
    String places =
        Words.list(
            others.stream()
                .map(
                    other ->
                        Well.join(other.group().wells()) + " of " + other.plate().plate().name())
                .toList(),
            3);
    boolean clash =
        others.stream()
            .anyMatch(
                other -> other.plate().equals(plate) && other.group().dilutionFactor() == dilution);
    return Optional.of(
        roster.nameOf(key)
            + " is already in "
            + places
            + ". "
            + (clash
                ? "Two groups of one name and dilution on one plate are never averaged, so it will"
                    + " need a decision. To swap two names, rename the other one next."
                : "The two will count as runs of one sample, with one row in the final results. Its"
                    + " notes will give both numbers."));
  }

  public List<String> namesOn(PlateAnalysis plate) {
    return keysOn(plate).stream().map(roster::nameOf).toList();
  }

  /** One sample's best value of each analyte. {@code judge} gives each plate's final judgement. */
  public List<BestDilution> best(String name, Function<PlateAnalysis, Judgement> judge) {
    List<Roster.Member> members = members(name);
    ComparedSample sample = compared(SampleNames.looseKey(name));
    List<Judgement> judged = members.stream().map(member -> judge.apply(member.plate())).toList();
    return cache.best.get(
        members,
        List.of(name, sample, judged, decisions.edits()),
        () ->
            sample.series().stream()
                .map(
                    series ->
                        BestDilution.of(
                            name, series, run -> run.in(judge.apply(run.analysed())), decisions))
                .toList());
  }

  /** What other runs, on any plate, show about this plate's values. */
  public List<Concern> concerns(PlateAnalysis plate) {
    return rules.get().stream().flatMap(rule -> rule.apply(plate).stream()).toList();
  }

  private List<Concern> doubtsOn(PlateAnalysis plate) {
    return keysOn(plate).stream()
        .flatMap(key -> doubtsOf(key).stream())
        .flatMap(doubt -> doubt.on(plate).stream())
        .toList();
  }

  private List<SeriesChecks.Doubt> doubtsOf(String key) {
    return roster.withKey(key).size() == 1
        ? List.of()
        : doubts.computeIfAbsent(key, same -> lots.get().doubtsOf(compared(key)));
  }

  private List<Concern> joinedNames(PlateAnalysis plate) {
    return Roster.named(plate).stream()
        .flatMap(group -> joinedName(plate, group).stream())
        .toList();
  }

  /** Says so where a group was joined to a sample whose name was typed differently. */
  private Optional<Concern> joinedName(PlateAnalysis plate, Group group) {
    String taken = roster.nameOf(keyOf(group));
    if (taken.equals(group.sampleName())
        || SampleNames.key(taken)
            .equals(SampleNames.key(roster.inStudy(group.sampleName(), plate)))) {
      return Optional.empty();
    }
    return Optional.of(
        Concern.of(new StudyCause.JoinedName(group.sampleName(), taken)).in(group, List.of()));
  }

  /** The groups of one of {@link #names()}. */
  public List<Roster.Member> members(String name) {
    return roster.members(name);
  }
}
