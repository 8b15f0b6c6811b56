package app.wellread.analysis.sheet;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.common.Units;
import app.wellread.analysis.study.FinalNames;
import app.wellread.assay.Analyte;
import app.wellread.assay.AnalyteSheet;
import app.wellread.assay.Plate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Columns of the final results that look like one analyte. They are joined only if the user says
 * so.
 */
public record JoinOffer(List<Analyte> columns) {
  /**
   * Those whose names differ only in their spelling, and whose units only by a prefix. Two on one
   * plate are two analytes.
   */
  public static List<JoinOffer> of(FinalSheet sheet, FinalNames names, List<Plate> plates) {
    return sheet.analytes().stream()
        .collect(groupingBy(Analyte::looseName, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .filter(
            alike ->
                alike.size() > 1
                    && alike.stream()
                        .allMatch(
                            other -> Units.power(other.unit(), alike.get(0).unit()).isPresent()))
        .filter(
            alike ->
                plates.stream()
                    .allMatch(
                        plate ->
                            plate.analytes().stream()
                                    .filter(
                                        own ->
                                            alike.stream()
                                                .anyMatch(names.of(own).analyte()::isSameAs))
                                    .count()
                                < 2))
        .filter(alike -> !hasCutOffsWithoutUnit(alike, names))
        .map(JoinOffer::new)
        .toList();
  }

  /**
   * A join would let such a row pass for one in the joint unit. Its warning asks for the unit,
   * which joins the columns too.
   */
  private static boolean hasCutOffsWithoutUnit(List<Analyte> alike, FinalNames names) {
    return names.sheet().rows().stream()
        .filter(
            row ->
                names.refused().containsKey(row.line())
                    && row.unit().isEmpty()
                    && !row.categories().isEmpty())
        .flatMap(row -> names.find(row.analyte()).stream())
        .anyMatch(name -> alike.stream().map(Analyte::name).anyMatch(name::equals));
  }

  /** The first column's name and unit are kept. */
  public Analyte joined() {
    return columns.get(0);
  }

  /** The sheet with the rows that join them. */
  public AnalyteSheet applyTo(FinalSheet sheet, FinalNames names, List<Plate> plates) {
    List<String> own =
        plates.stream()
            .flatMap(plate -> plate.analytes().stream())
            .filter(analyte -> columns.stream().anyMatch(names.of(analyte).analyte()::isSameAs))
            .map(Analyte::name)
            .distinct()
            .toList();
    List<AnalyteSheet.Row> rows = new ArrayList<>();
    own.forEach(
        name ->
            rows.add(
                new AnalyteSheet.Row(
                    0,
                    name,
                    name.equals(joined().name()) ? "" : joined().name(),
                    joined().unit(),
                    "",
                    "")));
    UnaryOperator<Condition.Test> follow =
        test ->
            columns.stream()
                .filter(column -> column.name().equals(test.subject().name()))
                .findFirst()
                .map(
                    column ->
                        new AnalyteRevision(column, joined().name(), joined().unit())
                            .follow(test, sheet))
                .orElse(test);
    for (AnalyteSheet.Row row : names.sheet().rows()) {
      rows.add(
          converted(
              row,
              row.with(row.unit(), row.categories(), sheet.rules().conditionOf(row, follow)),
              sheet,
              names));
    }
    return AnalyteSheet.of(rows.stream().distinct().toList());
  }

  /** A row of one of these columns loses its name, and has its cut-offs moved to the joint unit. */
  private AnalyteSheet.Row converted(
      AnalyteSheet.Row typed, AnalyteSheet.Row row, FinalSheet sheet, FinalNames names) {
    Analyte column =
        columns.stream()
            .filter(each -> each.name().equals(names.applied().get(typed)))
            .findFirst()
            .orElse(null);
    if (column == null) {
      return row;
    }
    int power = Units.power(column.unit(), joined().unit()).orElseThrow();
    return sheet.rules().of(column.name()).stream()
        .filter(rule -> rule.line() == row.line())
        .findFirst()
        .map(
            rule ->
                new AnalyteSheet.Row(
                        0,
                        joined().name(),
                        "",
                        joined().unit(),
                        rule.bands().converted(power).text(),
                        row.when())
                    .comparedWith(row.compare()))
        .orElse(
            row.categories().isEmpty()
                ? new AnalyteSheet.Row(0, joined().name(), "", joined().unit(), "", "")
                    .comparedWith(row.compare())
                : row);
  }
}
