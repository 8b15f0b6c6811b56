package app.wellread.analysis.sheet;

import static java.util.stream.Collectors.toCollection;

import app.wellread.assay.SampleNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** One sample's categories. They come from what is known of it, and never from a stand-in. */
final class SampleCategories {
  /** Stands, among the things that could be so, for no category or no value. */
  private static final String NONE = "";

  /** How R and Excel write a cell that is not known. */
  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a");

  private final FinalSheet sheet;
  private final String sample;
  private final Map<String, Set<String>> known = new HashMap<>();

  SampleCategories(FinalSheet sheet, String sample) {
    this.sheet = sheet;
    this.sample = sample;
  }

  /** Empty without a usable value, and where no row fits. */
  Optional<String> of(String analyte) {
    if (value(analyte).isEmpty()) {
      return Optional.empty();
    }
    Set<String> possible = possible(analyte);
    return possible.size() > 1
        ? Optional.of(Bands.INDETERMINATE)
        : sheet.rules().categoriesOf(analyte).stream()
            .filter(name -> possible.contains(SampleNames.looseKey(name)))
            .findFirst();
  }

  private Optional<FinalValue> value(String analyte) {
    return sheet.values(sample).stream()
        .filter(value -> value.best().analyte().name().equals(analyte) && value.isUsable())
        .findFirst();
  }

  /** The keys of every category that the sample could be in. Without a value, that is any. */
  private Set<String> possible(String analyte) {
    Set<String> found = known.get(analyte);
    if (found == null) {
      found = tryRows(analyte);
      known.put(analyte, found);
    }
    return found;
  }

  /**
   * A row whose condition may hold adds its categories. The rows below are then tried for the case
   * that it does not.
   */
  private Set<String> tryRows(String analyte) {
    Optional<Interval> value = value(analyte).map(FinalValue::interval);
    Set<String> found = new HashSet<>();
    Map<List<Object>, Set<String>> left = new HashMap<>();
    for (CategoryRules.Rule rule : sheet.rules().of(analyte)) {
      CategoryRules.Condition when = rule.when();
      Set<String> cases =
          when == null
              ? new HashSet<>()
              : left.computeIfAbsent(
                  List.of(when.subject(), when.isOfAnalyte()), same -> new HashSet<>(cases(when)));
      if (when == null || cases.remove(SampleNames.looseKey(when.value()))) {
        value
            .map(rule.bands()::reachedBy)
            .orElse(rule.bands().names())
            .forEach(name -> found.add(SampleNames.looseKey(name)));
        if (cases.isEmpty()) {
          return found;
        }
      }
    }
    found.add(NONE);
    return found;
  }

  /** A cell that is missing could be any value of its column, or one that a row asks for. */
  private Set<String> cases(CategoryRules.Condition when) {
    if (when.isOfAnalyte()) {
      return possible(when.subject());
    }
    SampleJoin join = sheet.sampleSheet().orElseThrow();
    int column = join.column(when.subject()).orElseThrow();
    String cell = SampleNames.looseKey(join.cell(sample, column));
    if (!MISSING.contains(cell)) {
      return Set.of(cell);
    }
    Set<String> cases =
        sheet.categorised().stream()
            .flatMap(analyte -> sheet.rules().of(analyte.name()).stream())
            .map(CategoryRules.Rule::when)
            .filter(Objects::nonNull)
            .filter(other -> !other.isOfAnalyte() && other.subject().equals(when.subject()))
            .map(other -> SampleNames.looseKey(other.value()))
            .collect(toCollection(HashSet::new));
    if (cases.contains(cell)) {
      return Set.of(cell);
    }
    join.values(column).stream()
        .map(SampleNames::looseKey)
        .filter(value -> !MISSING.contains(value))
        .forEach(cases::add);
    // A column such as Pregnant may have only "yes", and then an empty cell is not surely that.
    if (cases.size() == 1) {
      cases.add(NONE);
    }
    return cases;
  }
}
