package app.wellread.analysis.study;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Concern;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Well;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** The sample groups of a study, joined by name across dilutions and plates. */
public final class Samples {
  private record Member(PlateAnalysis plate, Group group) {}

  private final Map<String, List<Member>> members = new LinkedHashMap<>();
  private final Map<String, List<DilutionSeries>> series = new ConcurrentHashMap<>();

  public Samples(List<PlateAnalysis> plates) {
    for (PlateAnalysis plate : plates) {
      for (Group group : named(plate)) {
        members.computeIfAbsent(key(group), key -> new ArrayList<>()).add(new Member(plate, group));
      }
    }
  }

  private static List<Group> named(PlateAnalysis plate) {
    return plate.edited().groups(WellType.SAMPLE).stream()
        .filter(group -> !group.sampleId().equals(WellGroup.UNNAMED))
        .toList();
  }

  private static String key(Group group) {
    return SampleNames.looseKey(group.sampleName());
  }

  private List<Member> membersOf(String key) {
    return requireNonNull(members.get(key));
  }

  /** One series for each analyte and unit that the sample was measured in. */
  private List<DilutionSeries> seriesOf(String key) {
    return series.computeIfAbsent(
        key,
        same ->
            membersOf(key).stream()
                .flatMap(member -> SampleRun.of(member.plate(), member.group()).stream())
                .collect(
                    groupingBy(
                        run -> SampleRun.Key.of(run.analyte()), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(DilutionSeries::new)
                .toList());
  }

  /** Every sample's name, in order of first appearance. */
  public List<String> names() {
    return members.values().stream().map(groups -> groups.get(0).group().sampleName()).toList();
  }

  /** One sample's best value of each analyte. */
  public List<BestDilution> best(String name, UnaryOperator<SampleRun> judge) {
    return seriesOf(SampleNames.looseKey(name)).stream()
        .map(each -> new DilutionChoice(name, each, judge).make())
        .toList();
  }

  /** What other dilutions, on any plate, show about this plate's values. */
  public List<Concern> concerns(PlateAnalysis plate) {
    List<Concern> concerns = new ArrayList<>();
    for (String key : named(plate).stream().map(Samples::key).distinct().toList()) {
      if (membersOf(key).stream().map(member -> member.group().dilutionFactor()).distinct().count()
          > 1) {
        seriesOf(key)
            .forEach(
                each -> each.doubts().forEach(doubt -> on(plate, doubt).ifPresent(concerns::add)));
      }
    }
    named(plate).forEach(group -> joinedName(group).ifPresent(concerns::add));
    return concerns;
  }

  /** Says so where a group was joined to a sample whose name was typed differently. */
  private Optional<Concern> joinedName(Group group) {
    String taken = membersOf(key(group)).get(0).group().sampleName();
    if (SampleNames.key(taken).equals(SampleNames.key(group.sampleName()))) {
      return Optional.empty();
    }
    return Optional.of(
        Concern.of(new StudyCause.JoinedName(group.sampleName(), taken)).in(group, List.of()));
  }

  private static Optional<Concern> on(PlateAnalysis plate, DilutionSeries.Doubt doubt) {
    List<SampleRun> here =
        doubt.runs().stream().filter(run -> run.analysed().equals(plate)).toList();
    List<Group> groups =
        here.stream().map(SampleRun::group).sorted(comparingInt(Group::number)).toList();
    List<Well> wells = groups.stream().flatMap(group -> group.wells().stream()).toList();
    return here.stream()
        .findFirst()
        .map(run -> doubt.concern().in(groups, wells).about(run.analyte()));
  }

  /** Each sample's key, under its own and under the names of its runs as they were typed. */
  public Map<String, String> aliases() {
    Map<String, String> aliases = new HashMap<>();
    members.forEach(
        (key, groups) ->
            groups.forEach(
                member -> aliases.put(SampleNames.looseKey(member.group().sampleId()), key)));
    members.keySet().forEach(key -> aliases.put(key, key));
    return aliases;
  }
}
