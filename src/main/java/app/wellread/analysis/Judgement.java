package app.wellread.analysis;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import app.wellread.assay.Analyte;
import app.wellread.assay.Finding;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one answer on a plate: a verdict for each analyte, and a status for each value. */
public final class Judgement {
  private final Assessment assessed;
  private final List<Concern> fromStudy;
  private final List<Concern> concerns;
  private final Map<Analyte, Verdict> verdicts = new LinkedHashMap<>();
  private final List<Value> values = new ArrayList<>();

  Judgement(Assessment assessed, List<Concern> fromStudy) {
    this.assessed = assessed;
    this.fromStudy = fromStudy;
    concerns =
        Stream.concat(assessed.concerns().stream(), fromStudy.stream())
            .sorted(comparing(Concern::effect))
            .toList();
    List<Concern> warnings = concerns.stream().filter(concern -> !concern.isNote()).toList();
    List<Verdict> bySpot = assessed.runs().stream().map(run -> Verdict.of(run, warnings)).toList();
    Map<Group, List<Concern>> byGroup = new HashMap<>();
    for (Concern warning : warnings) {
      warning
          .groups()
          .forEach(group -> byGroup.computeIfAbsent(group, key -> new ArrayList<>()).add(warning));
    }
    for (int i = 0; i < bySpot.size(); i++) {
      verdicts.put(assessed.runs().get(i).analyte(), bySpot.get(i));
    }
    for (Value value : assessed.values()) {
      values.add(
          judge(
              value,
              bySpot.get(values.size() % bySpot.size()),
              byGroup.getOrDefault(value.group(), List.of())));
    }
  }

  private Value judge(Value value, Verdict verdict, List<Concern> ofGroup) {
    List<Concern> doubts =
        ofGroup.stream().filter(concern -> concern.isAbout(value.analyte())).toList();
    if (verdict.level() == Verdict.Level.FAIL) {
      List<Concern> own =
          doubts.stream().filter(doubt -> doubt.effect() != Concern.Effect.FAIL).toList();
      return value.judged(
          Status.FAILED,
          doubts,
          ("The run failed. " + verdict.reason() + " " + details(own)).strip());
    }
    return doubts.isEmpty() ? value : value.judged(Status.CHECK, doubts, details(doubts));
  }

  /** One sentence for each cause. */
  private static String details(List<Concern> doubts) {
    Map<String, String> byCause = new LinkedHashMap<>();
    doubts.forEach(doubt -> byCause.putIfAbsent(doubt.what(), doubt.detail()));
    return String.join(" ", byCause.values());
  }

  public Assessment assessed() {
    return assessed;
  }

  public Plate plate() {
    return assessed.plate();
  }

  public EditedPlate edited() {
    return assessed.edited();
  }

  List<Concern> fromStudy() {
    return fromStudy;
  }

  /** Worst first. */
  public List<Concern> concerns() {
    return concerns;
  }

  /** Worst first. */
  public List<Finding> findings() {
    return concerns.stream().map(Concern::finding).sorted(comparing(Finding::severity)).toList();
  }

  /** One line for each cause, worst first, and then the notes. */
  public List<Cause> causes() {
    return Causes.of(this);
  }

  /** In spot order. */
  public Map<Analyte, Verdict> verdicts() {
    return Collections.unmodifiableMap(verdicts);
  }

  /** That of the worst analyte, with a reason that also names the samples to check. */
  public Verdict verdict() {
    return Headline.of(this);
  }

  /** Group by group, each in spot order. */
  public List<Value> values() {
    return Collections.unmodifiableList(values);
  }

  /** In spot order. */
  public List<Value> values(Group group) {
    return values()
        .subList(group.number() * verdicts.size(), (group.number() + 1) * verdicts.size());
  }

  public Value value(Group group, Analyte analyte) {
    return values(group).stream()
        .filter(value -> value.analyte().spot() == analyte.spot())
        .findFirst()
        .orElseThrow();
  }

  public List<ControlResult> controls() {
    return assessed.controls(values);
  }

  /** The names of the samples that have a value to check. A failed run is not counted here. */
  public List<String> samplesToCheck() {
    return values.stream()
        .filter(value -> value.status() == Status.CHECK && value.group().type() == WellType.SAMPLE)
        .map(value -> value.group().sampleId())
        .distinct()
        .toList();
  }

  /** The wells that are themselves in doubt, for one analyte or, given null, for any. */
  public Set<Well> wellsToCheck(@Nullable Analyte analyte) {
    return values.stream()
        .filter(
            value ->
                value.status().needsAttention()
                    && (analyte == null || value.analyte().spot() == analyte.spot()))
        .flatMap(value -> value.doubts().stream())
        .flatMap(doubt -> doubt.wells().stream())
        .collect(toSet());
  }
}
