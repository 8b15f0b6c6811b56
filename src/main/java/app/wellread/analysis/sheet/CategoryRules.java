package app.wellread.analysis.sheet;

import app.wellread.analysis.study.FinalNames;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.SampleNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The analyte sheet's categories and their conditions, checked against a study. */
public final class CategoryRules {
  private static final Pattern CONDITION = Pattern.compile("([^=<>!]+)==?([^=<>]+)");
  private static final Pattern CATEGORY_COLUMN = Pattern.compile("(?i) category$");

  /** That an analyte's category, or a column of the sample sheet, has a value. */
  public record Condition(String subject, boolean isOfAnalyte, String value) {
    public String text() {
      return subject + " = " + value;
    }
  }

  /** One row's categories. Without a condition, it always fits. */
  public record Rule(int line, String analyte, Bands bands, @Nullable Condition when) {}

  private final FinalNames names;
  private final Optional<SampleJoin> samples;
  private final List<Rule> rules = new ArrayList<>();
  private final SortedMap<Integer, String> refused;
  private final SortedMap<Integer, String> warnings = new TreeMap<>();

  CategoryRules(FinalNames names, Optional<SampleJoin> samples) {
    this.names = names;
    this.samples = samples;
    refused = new TreeMap<>(names.refused());
    names.applied().forEach(this::read);
    for (Rule rule : List.copyOf(rules)) {
      if (dependsOn(rule, rule.analyte(), new HashSet<>())) {
        refused.put(rule.line(), "Its condition depends on " + rule.analyte() + " itself.");
      }
    }
    do {
      rules.forEach(this::checkCategory);
    } while (rules.removeIf(rule -> refused.containsKey(rule.line())));
    Set<String> settled = new HashSet<>();
    for (Rule rule : rules) {
      if (settled.contains(rule.analyte())) {
        refused.put(
            rule.line(),
            "A row above fits every sample of "
                + rule.analyte()
                + ". Put the rows with a condition first.");
      } else if (rule.when() == null) {
        settled.add(rule.analyte());
      }
    }
    rules.removeIf(rule -> refused.containsKey(rule.line()));
  }

  private void read(AnalyteSheet.Row row, String analyte) {
    if (row.categories().isEmpty() && row.when().isEmpty()) {
      return;
    }
    try {
      rules.add(
          new Rule(
              row.line(),
              analyte,
              Bands.parse(row.categories()),
              row.when().isEmpty() ? null : condition(row)));
    } catch (IllegalArgumentException e) {
      refused.put(row.line(), String.valueOf(e.getMessage()));
    }
  }

  /** A column of the sample sheet goes before an analyte of the same name, if it has the value. */
  private Condition condition(AnalyteSheet.Row row) {
    Matcher parts = CONDITION.matcher(row.when());
    if (!parts.matches() || parts.group(2).isBlank()) {
      throw new IllegalArgumentException(
          "Write the condition as in “CRP = inflamed” or “Sex = F”.");
    }
    String subject = parts.group(1).strip();
    String value = parts.group(2).strip();
    Optional<String> analyte =
        names.find(subject).or(() -> names.find(CATEGORY_COLUMN.matcher(subject).replaceFirst("")));
    Optional<Integer> column = samples.flatMap(join -> join.column(subject));
    boolean hasValue =
        column.stream()
            .flatMap(place -> samples.orElseThrow().values(place).stream())
            .anyMatch(known -> areSame(known, value));
    if (analyte.isPresent() && !hasValue) {
      return new Condition(analyte.get(), true, value);
    } else if (column.isEmpty()) {
      throw new IllegalArgumentException(
          "Its condition names “"
              + subject
              + "”, which is neither an analyte nor a column of the sample sheet.");
    } else if (!hasValue) {
      warnings.put(
          row.line(),
          "No sample has “" + value + "” as its " + subject + ", so the row fits none.");
    }
    return new Condition(samples.orElseThrow().heading(column.get()), false, value);
  }

  static boolean areSame(String one, String other) {
    return SampleNames.looseKey(one).equals(SampleNames.looseKey(other));
  }

  private boolean dependsOn(Rule rule, String analyte, Set<String> seen) {
    Condition when = rule.when();
    return when != null
        && when.isOfAnalyte()
        && (when.subject().equals(analyte)
            || (seen.add(when.subject())
                && of(when.subject()).stream().anyMatch(other -> dependsOn(other, analyte, seen))));
  }

  private void checkCategory(Rule rule) {
    Condition when = rule.when();
    if (when != null
        && when.isOfAnalyte()
        && categoriesOf(when.subject()).stream().noneMatch(name -> areSame(name, when.value()))) {
      refused.putIfAbsent(rule.line(), when.subject() + " has no category “" + when.value() + "”.");
    }
  }

  /** In the order in which they are tried. */
  public List<Rule> of(String analyte) {
    return rules.stream().filter(rule -> rule.analyte().equals(analyte)).toList();
  }

  /** Each once, in the spelling that comes first. */
  public List<String> categoriesOf(String analyte) {
    Map<String, String> spellings = new LinkedHashMap<>();
    of(analyte)
        .forEach(
            rule ->
                rule.bands()
                    .names()
                    .forEach(name -> spellings.putIfAbsent(SampleNames.looseKey(name), name)));
    return List.copyOf(spellings.values());
  }

  /** Why each row that is not applied is not, by its line. */
  public SortedMap<Integer, String> refused() {
    return refused;
  }

  SortedMap<Integer, String> warnings() {
    return warnings;
  }
}
