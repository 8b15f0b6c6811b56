package app.wellread.analysis.sheet;

import static java.util.Objects.requireNonNullElse;
import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.groupingBy;

import app.wellread.analysis.common.Units;
import app.wellread.analysis.common.Words;
import app.wellread.assay.Analyte;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.SampleNames;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Lays a new analyte sheet over the study's. For each analyte, the new sheet's name, unit and
 * cut-offs each replace the old ones. What it does not give stays.
 *
 * @param sentence says what was replaced; empty if nothing was
 */
public record AnalyteSheetMerge(AnalyteSheet sheet, String sentence) {
  private static final int MOST_NAMES = 6;

  /** A file of the same name is a newer version of the sheet, and replaces it whole. */
  public static AnalyteSheetMerge of(FinalSheet open, AnalyteSheet given) {
    AnalyteSheet old = open.typed();
    if (old.isEmpty() || old.fileName().equals(given.fileName())) {
      return new AnalyteSheetMerge(
          given,
          old.isEmpty() || old.rows().equals(given.rows())
              ? ""
              : given.fileName() + " has replaced the analyte sheet of that name.");
    }
    Map<String, List<AnalyteSheet.Row>> news =
        given.rows().stream().collect(groupingBy(row -> analyteOf(row, given, open)));
    List<AnalyteSheet.Row> kept = new ArrayList<>();
    Set<String> replaced = new LinkedHashSet<>();
    for (AnalyteSheet.Row row : old.rows()) {
      String analyte = open.rules().analyteOf(row).orElse(SampleNames.looseKey(row.analyte()));
      AnalyteSheet.Row following =
          row.with(
              row.unit(),
              row.categories(),
              open.rules().conditionOf(row, test -> follow(test, news, open)));
      remainder(following, analyte, news.getOrDefault(analyte, List.of()), open, replaced)
          .ifPresent(kept::add);
    }
    List<AnalyteSheet.Row> all = Stream.concat(kept.stream(), given.rows().stream()).toList();
    if (all.size() > AnalyteSheet.MOST_ROWS) {
      return new AnalyteSheetMerge(
          given,
          given.fileName()
              + " has replaced the whole analyte sheet, because the two together have over "
              + AnalyteSheet.MOST_ROWS
              + " rows.");
    }
    String sentence =
        given.fileName()
            + (replaced.isEmpty()
                ? " was added to the analyte sheet."
                : " has replaced " + Words.list(replaced, MOST_NAMES) + ".")
            + (kept.isEmpty() ? "" : " All else stays as it was.");
    AnalyteSheet merged = AnalyteSheet.of(all);
    return new AnalyteSheetMerge(
        kept.isEmpty()
            ? given
            : new AnalyteSheet(merged.fileName(), merged.rows(), given.remarks()),
        sentence);
  }

  /**
   * The present final name of the analyte that a new row is about. The row may go by a name that
   * its own sheet gives.
   */
  private static String analyteOf(AnalyteSheet.Row row, AnalyteSheet given, FinalSheet open) {
    return open.names()
        .find(row.analyte())
        .or(
            () ->
                given.rows().stream()
                    .filter(other -> other.name().equals(row.analyte()))
                    .flatMap(other -> open.names().find(other.analyte()).stream())
                    .findFirst())
        .orElse(SampleNames.looseKey(row.analyte()));
  }

  private static Optional<String> given(
      List<AnalyteSheet.Row> rows, Function<AnalyteSheet.Row, String> cell) {
    return rows.stream().map(cell).filter(not(String::isEmpty)).findFirst();
  }

  private static Optional<Analyte> column(String name, FinalSheet open) {
    return open.analytes().stream().filter(analyte -> analyte.name().equals(name)).findFirst();
  }

  private static Condition.Test follow(
      Condition.Test test, Map<String, List<AnalyteSheet.Row>> news, FinalSheet open) {
    List<AnalyteSheet.Row> rows = news.getOrDefault(test.subject().name(), List.of());
    return column(test.subject().name(), open)
        .map(
            analyte ->
                new AnalyteRevision(
                        analyte,
                        given(rows, AnalyteSheet.Row::name).orElse(analyte.name()),
                        given(rows, AnalyteSheet.Row::unit).orElse(analyte.unit()))
                    .follow(test, open))
        .orElse(test);
  }

  /** What is left of an old row. Cut-offs that stay move to the new unit. */
  private static Optional<AnalyteSheet.Row> remainder(
      AnalyteSheet.Row row,
      String analyte,
      List<AnalyteSheet.Row> news,
      FinalSheet open,
      Set<String> replaced) {
    AnalyteSheet.Row left = row;
    boolean hasCutOffs = !row.categories().isEmpty() || !row.problem().isEmpty();
    if (hasCutOffs
        && news.stream()
            .anyMatch(other -> !other.categories().isEmpty() || !other.problem().isEmpty())) {
      replaced.add("the cut-offs of " + analyte);
      left =
          new AnalyteSheet.Row(row.line(), row.analyte(), row.name(), row.unit(), "", "")
              .deriving(row.derive())
              .comparedWith(row.compare());
    }
    if (!row.derive().isEmpty() && given(news, AnalyteSheet.Row::derive).isPresent()) {
      replaced.add("how " + analyte + " is derived");
      left = left.deriving("");
    }
    if (!row.compare().isEmpty() && given(news, AnalyteSheet.Row::compare).isPresent()) {
      replaced.add("what " + analyte + " is compared with");
      left = left.comparedWith("");
    }
    String unit = given(news, AnalyteSheet.Row::unit).orElse(null);
    Integer power =
        unit == null
            ? null
            : Units.power(column(analyte, open).map(Analyte::unit).orElse(row.unit()), unit)
                .orElse(null);
    if (unit != null && power != null) {
      boolean staysCut = !left.categories().isEmpty();
      String categories =
          open.rules().of(analyte).stream()
              .filter(rule -> staysCut && rule.line() == row.line())
              .map(rule -> rule.bands().converted(power).text())
              .findFirst()
              .orElse(null);
      if (categories != null || !staysCut) {
        left = left.with("", requireNonNullElse(categories, ""), left.when());
      }
      if (power != 0 && !row.unit().isEmpty()) {
        replaced.add("the unit of " + analyte);
      }
    }
    String name = given(news, AnalyteSheet.Row::name).orElse(null);
    if (name != null
        && (row.name().isEmpty()
            || news.stream().anyMatch(other -> other.analyte().equalsIgnoreCase(row.analyte())))) {
      left = left.named(row.analyte().equals(analyte) ? name : row.analyte(), "");
      if (!row.name().isEmpty() && !row.name().equals(name)) {
        replaced.add("the name of " + analyte);
      }
    }
    return Optional.of(left).filter(not(AnalyteSheet.Row::isBlank));
  }
}
