package app.wellread.analysis.study;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.SampleNames;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Says which sample each group of a study holds. Groups of one name are normally one sample. The
 * exception is a name that means a different sample on each plate: a default name such as "Unknown
 * 1", or a name for which the sample sheet shows this.
 */
public final class Roster {
  /**
   * One group of a sample. {@code name} is the group's name for the sample, with its plate where it
   * takes that.
   */
  public record Member(PlateAnalysis plate, Group group, String name, String key) {
    Member(PlateAnalysis plate, Group group, String name) {
      this(
          plate,
          group,
          name,
          name.equals(group.sampleName()) ? group.sampleKey() : SampleNames.looseKey(name));
    }
  }

  private final List<PlateAnalysis> plates;
  private final Map<Group, String> ownPlates;
  private final Map<String, List<Member>> byKey = new LinkedHashMap<>();
  private final Map<Group, Member> byGroup = new HashMap<>();

  /** The keys of the names that take their plate. */
  private final Set<String> ambiguous = new HashSet<>();

  public Roster(List<PlateAnalysis> plates) {
    this(plates, Map.of());
  }

  private Roster(List<PlateAnalysis> plates, Map<Group, String> ownPlates) {
    this.plates = plates;
    this.ownPlates = ownPlates;
    findAmbiguousNames();
    for (PlateAnalysis plate : plates) {
      for (Group group : named(plate)) {
        Member member =
            new Member(
                plate,
                group,
                ambiguous.contains(group.sampleKey())
                    ? lastingName(plate, group)
                    : group.sampleName());
        byGroup.put(group, member);
        byKey.computeIfAbsent(member.key(), same -> new ArrayList<>()).add(member);
      }
    }
  }

  /**
   * A roster in which each of these groups is identified by its name together with the plate that
   * the map gives. Groups of one name that are mapped to the same plate are one sample.
   */
  public Roster tying(Map<Group, String> groupsToPlates) {
    return groupsToPlates.isEmpty() ? this : new Roster(plates, groupsToPlates);
  }

  /**
   * A name takes its plate once it stands for two samples, or once a repeat has come back under the
   * longer name.
   */
  private void findAmbiguousNames() {
    Set<String> all =
        plates.stream()
            .flatMap(plate -> named(plate).stream())
            .map(Group::sampleKey)
            .collect(toSet());
    Map<String, String> firstMeaning = new HashMap<>();
    for (PlateAnalysis plate : plates) {
      for (Group group : named(plate)) {
        if (isTied(group)) {
          String meaning = SampleNames.looseKey(lastingName(plate, group));
          if (all.contains(meaning)
              || !firstMeaning.computeIfAbsent(group.sampleKey(), key -> meaning).equals(meaning)) {
            ambiguous.add(group.sampleKey());
          }
        }
      }
    }
  }

  private boolean isTied(Group group) {
    return ownPlates.containsKey(group) || SampleNames.isPlaceholder(group.sampleKey());
  }

  private String lastingName(PlateAnalysis plate, Group group) {
    return SampleNames.onPlate(
        group.sampleName(), ownPlates.getOrDefault(group, plate.plate().name()));
  }

  /** The name under which one of {@link #names()} is still the same sample on another plate. */
  public String nameForARepeat(String sample) {
    return members(sample).stream()
        .filter(member -> isTied(member.group()))
        .findFirst()
        .map(member -> lastingName(member.plate(), member.group()))
        .orElse(sample);
  }

  /** What the study calls the sample that has this name on this plate. */
  public String inStudy(String name, PlateAnalysis plate) {
    String key = SampleNames.looseKey(name);
    return !ambiguous.contains(key)
        ? name
        : named(plate).stream()
            .filter(group -> group.sampleKey().equals(key))
            .findFirst()
            .map(
                group ->
                    SampleNames.onPlate(name, ownPlates.getOrDefault(group, plate.plate().name())))
            .orElse(SampleNames.onPlate(name, plate.plate().name()));
  }

  static List<Group> named(PlateAnalysis plate) {
    return plate.edited().groups(WellType.SAMPLE).stream()
        .filter(group -> !group.sampleId().equals(WellGroup.UNNAMED))
        .toList();
  }

  public List<PlateAnalysis> plates() {
    return plates;
  }

  Set<String> keys() {
    return byKey.keySet();
  }

  /** Empty unless the group is a named sample of this study. */
  public Optional<String> keyOf(Group group) {
    return Optional.ofNullable(byGroup.get(group)).map(Member::key);
  }

  /** Empty for a key that no sample has. */
  public List<Member> withKey(String key) {
    return byKey.getOrDefault(key, List.of());
  }

  /** Of several spellings, the one that is taken does not depend on the order of the files. */
  String nameOf(String key) {
    return Collections.min(withKey(key), comparing(member -> member.plate().plate().name())).name();
  }

  /** Every sample's name, in order of first appearance. */
  public List<String> names() {
    return keys().stream().map(this::nameOf).toList();
  }

  /** The groups of one of {@link #names()}. */
  public List<Member> members(String name) {
    return withKey(SampleNames.looseKey(name));
  }

  /** Every group of every sample. */
  public List<Member> members() {
    return byKey.values().stream().flatMap(List::stream).toList();
  }
}
