package app.wellread.table;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Lazy;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Unstarred;
import app.wellread.analysis.sheet.Category;
import app.wellread.analysis.sheet.DerivedColumn;
import app.wellread.analysis.sheet.FinalCell;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.Analyte;
import app.wellread.assay.SampleSheet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table that a study is run for: one row for each sample, and its best value of each analyte.
 */
final class FinalTable {
  /**
   * A longer note gives the causes alone, and leaves the numbers to the table of best dilutions.
   */
  private static final int LONGEST_FULL_NOTE = 240;

  static final String WAITING = "Not run yet.";

  private FinalTable() {}

  private record Key(String analyte, String unit) {
    static Key of(Analyte analyte) {
      return new Key(analyte.name(), analyte.unitKey());
    }
  }

  private record Line(String sample, boolean isFirst, Lazy<Map<Key, FinalCell>> chosen) {
    Map<Key, FinalCell> values() {
      return chosen.get();
    }
  }

  static Table of(String name, StudyAnalysis study) {
    FinalSheet sheet = study.finalSheet();
    boolean allRecalculated = study.isAllRecalculated();
    Column.Type type =
        study.study().finalOptions().isNumeric() ? Column.Type.NUMERIC_RESULT : Column.Type.RESULT;
    Map<Analyte, Column> panel = new LinkedHashMap<>();
    sheet
        .measured()
        .forEach(analyte -> panel.put(analyte, Column.of(analyte.name(), analyte.unit(), type)));
    // A derived value may be bounds, whatever stands in for its inputs.
    sheet.derived().stream()
        .map(DerivedColumn::analyte)
        .forEach(analyte -> panel.put(analyte, Column.of(analyte.name(), analyte.unit())));
    Set<String> taken =
        Stream.concat(Stream.of(Column.SAMPLE, Column.NOTES, Column.PLATE), panel.values().stream())
            .map(Column::name)
            .collect(toCollection(HashSet::new));
    sheet.categorised().forEach(analyte -> taken.add(category(analyte)));
    Columns<Line> columns = new Columns<Line>().add(Column.SAMPLE, Line::sample);
    study.sampleSheet().ifPresent(join -> addSheet(columns, join, taken));
    panel.forEach(
        (analyte, column) -> columns.add(column, line -> line.values().get(Key.of(analyte))));
    sheet
        .categorised()
        .forEach(
            analyte ->
                columns.add(
                    category(analyte),
                    category(analyte),
                    Column.Type.TEXT,
                    line ->
                        sheet
                            .category(line.sample(), analyte)
                            .map(found -> new Label(found.name(), found.status(), found.remark()))
                            .orElse(null)));

    return columns
        .add(Column.NOTES, line -> notes(line, study, allRecalculated))
        .text(Column.PLATE.name(), "From plate", line -> plates(sheet, line.sample()))
        .whole(name, () -> lines(sheet.samples(), sheet));
  }

  private static Stream<Line> lines(List<String> samples, FinalSheet sheet) {
    return samples.stream()
        .map(
            sample ->
                new Line(
                    sample,
                    sample.equals(samples.get(0)),
                    new Lazy<>(() -> values(sheet, sample))));
  }

  private static String category(Analyte analyte) {
    return analyte.name() + " category";
  }

  private static void addSheet(Columns<Line> columns, SampleJoin join, Set<String> taken) {
    for (int column : join.columns()) {
      String heading = SampleSheet.unused(join.heading(column), taken);
      taken.add(heading);
      columns.text(heading, heading, line -> join.cell(line.sample(), column));
    }
  }

  private static Map<Key, FinalCell> values(FinalSheet sheet, String sample) {
    Map<Key, FinalCell> values = new LinkedHashMap<>();
    sheet.cells(sample).forEach(value -> values.put(Key.of(value.analyte()), value));
    return values;
  }

  /**
   * What holds for every row is said in the first alone, because a CSV file has no other place for
   * it.
   */
  private static @Nullable String notes(Line line, StudyAnalysis study, boolean allRecalculated) {
    String values = onValues(line, study, allRecalculated, FinalCell::remarks);
    if (study.isWaiting(line.sample())) {
      values = WAITING;
    } else if (line.values().isEmpty()) {
      values = "Its plate gives pixel intensities only, and no concentration.";
    } else if (values.length() > LONGEST_FULL_NOTE) {
      values = onValues(line, study, allRecalculated, FinalCell::briefRemarks);
    }

    String text =
        Stream.of(
                allRecalculated && line.isFirst() ? Unstarred.SENTENCE : "",
                values,
                study.sampleSheet().map(join -> join.remark(line.sample())).orElse(""))
            .filter(not(String::isEmpty))
            .collect(joining(" "));
    return text.isEmpty() ? null : text;
  }

  private static String onValues(
      Line line,
      StudyAnalysis study,
      boolean allRecalculated,
      Function<FinalCell, List<String>> remarks) {
    Notes notes = new Notes(line.values().size());
    for (FinalCell value : line.values().values()) {
      notes.add(
          value.analyte(),
          value,
          remarks.apply(value).stream()
              .filter(remark -> !(allRecalculated && remark.equals(FinalValue.FROM_OUR_CURVE)))
              .toList());
    }
    for (Analyte analyte : study.finalSheet().categorised()) {
      study
          .finalSheet()
          .category(line.sample(), analyte)
          .map(Category::remark)
          .filter(not(String::isEmpty))
          .ifPresent(remark -> notes.add(analyte, Status.CHECK, remark));
    }
    return notes.text();
  }

  /** The plates that the row's values came from. */
  private static String plates(FinalSheet sheet, String sample) {
    return sheet.values(sample).stream()
        .map(FinalValue::best)
        .filter(best -> best.status().isUsable())
        .flatMap(best -> best.chosen().stream())
        .map(run -> run.plate().name())
        .distinct()
        .collect(joining(", "));
  }
}
