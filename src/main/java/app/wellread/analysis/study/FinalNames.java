package app.wellread.analysis.study;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.toCollection;

import app.wellread.analysis.common.Units;
import app.wellread.assay.Analyte;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The names and units that an analyte sheet gives to a study's analytes. */
public final class FinalNames {
  private final AnalyteSheet sheet;
  private final List<List<Analyte>> panels;

  /** The plates' analytes, and then the derived ones. */
  private final List<Analyte> all;

  private final Map<String, DerivedAnalyte> derived = new LinkedHashMap<>();

  /** By the name on the plates. */
  private final Map<String, String> names = new HashMap<>();

  /** By the final name. */
  private final Map<String, String> units = new HashMap<>();

  private final Map<AnalyteSheet.Row, String> applied = new LinkedHashMap<>();
  private final SortedMap<Integer, String> refused = new TreeMap<>();

  public FinalNames(AnalyteSheet sheet, List<Plate> plates) {
    this.sheet = sheet;
    panels = sheet.isEmpty() ? List.of() : plates.stream().map(Plate::analytes).distinct().toList();
    all = panels.stream().flatMap(List::stream).collect(toCollection(ArrayList::new));
    sheet.rows().stream()
        .filter(row -> !row.problem().isEmpty())
        .forEach(row -> refused.put(row.line(), row.problem()));
    // A row may go by the name that a later row gives.
    sheet.rows().forEach(this::name);
    Set<String> withoutItsUnit = new HashSet<>();
    Set<AnalyteSheet.Row> later = new LinkedHashSet<>();
    for (AnalyteSheet.Row row : sheet.rows()) {
      if (!row.derive().isEmpty() || find(row.analyte()).isEmpty()) {
        later.add(row);
      } else if (!refused.containsKey(row.line())) {
        unit(row, withoutItsUnit);
      }
    }
    // A derived value takes its unit from its inputs, so those must have theirs first.
    for (AnalyteSheet.Row row : List.copyOf(later)) {
      if (!row.derive().isEmpty() && derive(row)) {
        later.stream()
            .filter(
                own ->
                    !refused.containsKey(own.line())
                        && find(own.analyte()).equals(find(row.analyte())))
            .toList()
            .forEach(own -> unit(own, withoutItsUnit));
      }
    }
    later.stream()
        .filter(row -> !applied.containsKey(row))
        .forEach(row -> refused.putIfAbsent(row.line(), unknown(row.analyte())));
    applied
        .entrySet()
        .removeIf(each -> lacksItsUnit(each.getKey(), each.getValue(), withoutItsUnit));
  }

  /** The name as it is, or else the only one that differs in case alone. */
  private static Optional<String> among(Stream<String> known, String typed) {
    List<String> alike =
        known
            .distinct()
            .filter(name -> SampleNames.looseKey(name).equals(SampleNames.looseKey(typed)))
            .toList();
    return alike.stream()
        .filter(name -> alike.size() == 1 || SampleNames.key(name).equals(SampleNames.key(typed)))
        .findFirst();
  }

  private void name(AnalyteSheet.Row row) {
    String own = among(all.stream().map(Analyte::name), row.analyte()).orElse(null);
    if (own == null || row.name().isEmpty()) {
      return;
    }
    String name =
        all.stream()
            .map(this::nameOf)
            .filter(known -> SampleNames.key(known).equals(SampleNames.key(row.name())))
            .findFirst()
            .orElse(row.name());
    Optional<Analyte> neighbour =
        panels.stream()
            .filter(panel -> panel.stream().anyMatch(analyte -> analyte.name().equals(own)))
            .flatMap(List::stream)
            .filter(other -> !other.name().equals(own) && nameOf(other).equals(name))
            .findFirst();
    if (!names.getOrDefault(own, name).equals(name)) {
      refused.put(row.line(), "A row above names " + own + " “" + names.get(own) + "”.");
    } else if (neighbour.isPresent()) {
      refused.put(
          row.line(),
          own
              + " and "
              + neighbour.get().name()
              + " are on one plate, so they cannot share a name.");
    } else {
      names.put(own, name);
    }
  }

  private String unknown(String typed) {
    return sheet.rows().stream()
            .anyMatch(row -> !row.derive().isEmpty() && row.analyte().equalsIgnoreCase(typed))
        ? "“" + typed + "” is not derived by a sound row above."
        : "No open plate has an analyte named “" + typed + "”.";
  }

  /** Returns whether the row adds a column. One that only repeats another row's does not. */
  private boolean derive(AnalyteSheet.Row row) {
    try {
      Derivation how =
          Derivation.parse(row.derive())
              .withInputs(
                  typed ->
                      find(typed).orElseThrow(() -> new IllegalArgumentException(unknown(typed))));
      String taken = find(row.analyte()).orElse(null);
      if (taken != null && derived(taken).map(DerivedAnalyte::how).equals(Optional.of(how))) {
        return false;
      } else if (taken != null || row.analyte().isEmpty()) {
        throw new IllegalArgumentException(
            "A derived value needs a name of its own, under analyte.");
      }
      DerivedAnalyte column =
          new DerivedAnalyte(
              row.analyte(),
              how,
              how.inputs().stream().filter(not(String::isEmpty)).map(this::onlyColumn).toList(),
              row.line());
      derived.put(column.name(), column);
      all.add(column.analyte());
      return true;
    } catch (IllegalArgumentException e) {
      refused.putIfAbsent(row.line(), String.valueOf(e.getMessage()));
      return false;
    }
  }

  private Analyte onlyColumn(String name) {
    List<Analyte> columns =
        Analyte.distinct(
            all.stream().map(own -> of(own).analyte()).filter(each -> each.name().equals(name)));
    if (columns.size() > 1) {
      throw new IllegalArgumentException(name + " comes in several units. Give it one first.");
    }
    return columns.get(0);
  }

  /** In the order of the sheet. */
  public List<DerivedAnalyte> derived() {
    return List.copyOf(derived.values());
  }

  public Optional<DerivedAnalyte> derived(String name) {
    return Optional.ofNullable(derived.get(name));
  }

  private void unit(AnalyteSheet.Row row, Set<String> withoutItsUnit) {
    String name = find(row.analyte()).orElseThrow();
    if (!row.name().isEmpty() && !SampleNames.key(row.name()).equals(SampleNames.key(name))) {
      refused.put(
          row.line(),
          "“" + row.analyte() + "” is a name that this sheet gives, and cannot be given another.");
      return;
    }
    Optional<String> problem =
        row.unit().isEmpty() ? Optional.empty() : problemWith(name, row.unit());
    problem.ifPresentOrElse(
        why -> {
          refused.put(row.line(), why);
          withoutItsUnit.add(name);
        },
        () -> {
          applied.put(row, name);
          if (!row.unit().isEmpty()) {
            units.putIfAbsent(name, row.unit());
          }
        });
  }

  private Optional<String> problemWith(String name, String unit) {
    String earlier = units.getOrDefault(name, unit);
    if (!Units.power(earlier, unit).equals(Optional.of(0))) {
      return Optional.of("A row above gives " + name + " in " + earlier + ".");
    }
    return all.stream()
        .filter(
            analyte -> nameOf(analyte).equals(name) && Units.power(analyte.unit(), unit).isEmpty())
        .findFirst()
        .map(
            analyte ->
                Units.isKnown(unit)
                    ? analyte.heading()
                        + " cannot be converted to "
                        + unit
                        + ". Only metric prefixes convert, and never mass to moles or to IU."
                    : "“" + unit + "” is not a known unit, such as pg/mL, µg/L or nmol/L.");
  }

  /** Cut-offs that name no unit are in that of the analyte, so there must be no doubt about it. */
  private boolean lacksItsUnit(AnalyteSheet.Row row, String name, Set<String> withoutItsUnit) {
    boolean unclear =
        withoutItsUnit.contains(name)
            || all.stream()
                    .filter(analyte -> nameOf(analyte).equals(name))
                    .map(analyte -> of(analyte).analyte().unitKey())
                    .distinct()
                    .count()
                > 1;
    if (unclear && row.unit().isEmpty() && !row.categories().isEmpty()) {
      refused.put(
          row.line(), "It is not clear which unit its cut-offs are in. Give the unit in this row.");
    }
    return refused.containsKey(row.line());
  }

  private String nameOf(Analyte analyte) {
    return names.getOrDefault(analyte.name(), analyte.name());
  }

  /** The final name of the analyte that has this name on a plate, or in the final results. */
  public Optional<String> find(String typed) {
    return among(all.stream().map(Analyte::name), typed)
        .map(own -> names.getOrDefault(own, own))
        .or(() -> among(names.values().stream(), typed));
  }

  public FinalAnalyte of(Analyte analyte) {
    String name = nameOf(analyte);
    String unit = units.getOrDefault(name, analyte.unit());
    return name.equals(analyte.name()) && unit.equals(analyte.unit())
        ? FinalAnalyte.unchanged(analyte)
        : new FinalAnalyte(
            new Analyte(analyte.spot(), name, unit, Map.of(), analyte.model()),
            Units.power(analyte.unit(), unit).orElseThrow(),
            1);
  }

  /** Equal for two that give every analyte the same name and unit. */
  Object fingerprint() {
    return List.of(names, units);
  }

  public AnalyteSheet sheet() {
    return sheet;
  }

  /** The rows that are sound so far, each with its analyte's final name. */
  public Map<AnalyteSheet.Row, String> applied() {
    return Collections.unmodifiableMap(applied);
  }

  /** Why each of the other rows is not applied, by its line. */
  public SortedMap<Integer, String> refused() {
    return Collections.unmodifiableSortedMap(refused);
  }
}
