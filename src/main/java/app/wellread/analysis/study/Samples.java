package app.wellread.analysis.study;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Cause;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Topic;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Well;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Compares the runs of each sample of a study, across dilutions and plates. */
public final class Samples {
  /**
   * Contradictions in over this share of an analyte's samples say more of the assay than of each
   * sample.
   */
  private static final double WIDESPREAD_SHARE = 0.2;

  /** Fewer samples than this make no pattern, whatever their share. */
  private static final int WIDESPREAD_FEWEST = 3;

  private final Function<PlateAnalysis, Judgement> beforeComparing;
  private final Roster roster;
  private final Comparisons comparisons;
  private final Map<String, Comparisons.Compared> compared = new ConcurrentHashMap<>();
  private final Lazy<Set<SampleRun.Key>> notParallel = new Lazy<>(this::findNotParallel);

  /** {@code beforeComparing} gives the statuses on which the choice among runs rests. */
  public Samples(
      Roster roster, Function<PlateAnalysis, Judgement> beforeComparing, Comparisons comparisons) {
    this.comparisons = comparisons;
    this.beforeComparing = beforeComparing;
    this.roster = roster;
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

  private Comparisons.Compared compared(String key) {
    return compared.computeIfAbsent(
        key,
        same ->
            comparisons.of(
                roster.withKey(key),
                roster.withKey(key).stream()
                    .map(member -> beforeComparing.apply(member.plate()))
                    .toList()));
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
    return compared(SampleNames.looseKey(name)).best(name, judge);
  }

  /** What other runs, on any plate, show about this plate's values. */
  public List<Concern> concerns(PlateAnalysis plate) {
    List<Concern> concerns = new ArrayList<>();
    for (String key : keysOn(plate)) {
      doubtsOf(key).forEach(doubt -> on(plate, doubt).ifPresent(concerns::add));
    }
    Roster.named(plate).forEach(group -> joinedName(plate, group).ifPresent(concerns::add));
    return concerns;
  }

  private List<SeriesChecks.Doubt> doubtsOf(String key) {
    return roster.withKey(key).size() == 1 ? List.of() : compared(key).doubts();
  }

  /** The analytes whose dilutions contradict in many of the study's samples that have several. */
  private Set<SampleRun.Key> findNotParallel() {
    List<String> diluted =
        roster.keys().stream()
            .filter(
                key ->
                    roster.withKey(key).stream()
                            .map(member -> member.group().dilutionFactor())
                            .distinct()
                            .count()
                        > 1)
            .toList();
    Map<SampleRun.Key, Long> samples =
        diluted.stream()
            .flatMap(key -> compared(key).series().stream())
            .collect(groupingBy(each -> each.runs().get(0).key(), counting()));
    Map<SampleRun.Key, Long> contradicted =
        diluted.stream()
            .flatMap(key -> doubtsOf(key).stream())
            .filter(doubt -> doubt.cause().topic() == Topic.DILUTIONS_DISAGREE)
            .collect(groupingBy(SeriesChecks.Doubt::analyte, counting()));
    contradicted
        .entrySet()
        .removeIf(
            each ->
                each.getValue() < WIDESPREAD_FEWEST
                    || each.getValue()
                        <= WIDESPREAD_SHARE * samples.getOrDefault(each.getKey(), 0L));
    return contradicted.keySet();
  }

  private Cause causeOf(SeriesChecks.Doubt doubt) {
    return doubt.cause().topic() == Topic.DILUTIONS_DISAGREE
            && notParallel.get().contains(doubt.analyte())
        ? new StudyCause.Contradiction(doubt.runs(), Topic.NOT_PARALLEL)
        : doubt.cause();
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

  private Optional<Concern> on(PlateAnalysis plate, SeriesChecks.Doubt doubt) {
    List<SampleRun> here =
        doubt.runs().stream().filter(run -> run.analysed().equals(plate)).toList();
    List<Group> groups =
        here.stream().map(SampleRun::group).sorted(comparingInt(Group::number)).toList();
    List<Well> wells = groups.stream().flatMap(group -> group.wells().stream()).toList();
    return here.stream()
        .findFirst()
        .map(run -> Concern.of(causeOf(doubt)).in(groups, wells).about(run.analyte()));
  }

  /** The groups of one of {@link #names()}. */
  public List<Roster.Member> members(String name) {
    return roster.members(name);
  }
}
