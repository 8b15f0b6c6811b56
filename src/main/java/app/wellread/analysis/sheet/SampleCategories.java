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
import java.util.stream.Stream;

/** One sample's categories. They come from what is known of it, and never from a stand-in. */
final class SampleCategories {
  /** Stands, among the things that could be so, for no category or no value. */
  private static final String NONE = "";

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

  /** An empty cell could be any value of its column, or one that a row asks for. */
  private Set<String> cases(CategoryRules.Condition when) {
    if (when.isOfAnalyte()) {
      return possible(when.subject());
    }
    SampleJoin join = sheet.sampleSheet().orElseThrow();
    int column = join.column(when.subject()).orElseThrow();
    String cell = join.cell(sample, column);
    Stream<String> asked =
        sheet.analytes().stream()
            .flatMap(analyte -> sheet.rules().of(analyte.name()).stream())
            .map(CategoryRules.Rule::when)
            .filter(Objects::nonNull)
            .filter(other -> !other.isOfAnalyte() && other.subject().equals(when.subject()))
            .map(CategoryRules.Condition::value);
    Set<String> cases =
        (cell.isEmpty() ? Stream.concat(join.values(column).stream(), asked) : Stream.of(cell))
            .map(SampleNames::looseKey)
            .collect(toCollection(HashSet::new));
    // A column such as Pregnant may have only "yes", and then an empty cell is not surely that.
    if (cell.isEmpty() && cases.size() == 1) {
      cases.add(NONE);
    }
    return cases;
  }
}
