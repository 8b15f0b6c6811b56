package app.wellread.export;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Unstarred;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.edits.Group;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.analysis.study.Repeat;
import app.wellread.assay.Flag;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.table.Column;
import app.wellread.table.SignOff;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import app.wellread.table.ValueTables;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The report workbook's sheets of values. */
final class ResultSheets {
  private static final int MOST_NAMES = 12;
  private static final int MOST_LEFT_OUT = 200;

  private final StudyAnalysis study;

  ResultSheets(StudyAnalysis study) {
    this.study = study;
  }

  ReportSheet results(@Nullable SignOff signed) {
    Table table = TableName.FINAL_RESULTS.of(study);
    ReportSheet sheet =
        ReportWorkbook.sheet("Results", study).note(ReportWorkbook.headline(study, signed));
    boolean allRecalculated = study.isAllRecalculated();
    sheet.note(
        (allRecalculated ? Unstarred.SENTENCE + " " : "")
            + "The dilution is applied. "
            + study.study().finalOptions().sentence());
    sheet.note(
        FinalValue.KEY + " The notes explain marks and empty cells, and Record has each decision.");
    study
        .sampleSheet()
        .ifPresent(
            join ->
                sheet.note(
                    (join.summary()
                            + join.sharedIds().map(sentence -> " " + sentence).orElse("")
                            + " "
                            + String.join(" ", join.problems(3)))
                        .strip()));
    study.finalSheet().problems().stream().limit(3).forEach(sheet::note);
    sheet.table(table.columns().stream().map(ReportCell::heading).toList(), 1);
    List<Integer> ofSheet = study.sampleSheet().map(SampleJoin::columns).orElse(List.of());
    List<Integer> numeric =
        IntStream.range(0, ofSheet.size())
            .filter(i -> study.finalSheet().isNumeric(ofSheet.get(i)))
            .mapToObj(i -> i + 1)
            .toList();
    sheet.endWith(
        () ->
            table
                .rows()
                .map(
                    row ->
                        IntStream.range(0, row.size())
                            .mapToObj(
                                i ->
                                    numeric.contains(i)
                                        ? ReportCell.typedNumber(Table.text(row.get(i)))
                                        : ReportCell.ofAny(
                                            allRecalculated && row.get(i) instanceof Quantity value
                                                ? new Unstarred(value)
                                                : row.get(i)))
                            .toList()));
    return sheet;
  }

  ReportSheet replicates() {
    Table table = ValueTables.bySample(study);
    List<Column> panel =
        table.columns().stream().filter(column -> column.type().isResult()).toList();
    int first = panel.isEmpty() ? 0 : table.columns().indexOf(panel.get(0));
    ReportSheet sheet =
        ReportWorkbook.sheet("Replicates", study)
            .note(
                "Each well's own number with the dilution applied, and under each group its CV. "
                    + Status.KEY);
    List<ReportCell> headings =
        ReportWorkbook.headings(study, "Sample", "Type", "#Dilution", "Well");
    panel.forEach(column -> headings.add(ReportCell.heading(column)));
    sheet.table(headings, study.plates().size() > 1 ? 2 : 1);
    sheet.endWith(
        () -> {
          Iterator<List<@Nullable Object>> rows = table.rows().iterator();
          return study.plates().stream()
              .flatMap(
                  plate ->
                      plate.edited().samplesFirst().stream()
                          .flatMap(
                              group ->
                                  rowsOf(
                                      plate.plate(),
                                      group,
                                      rows.next().subList(first, first + panel.size()))
                                      .stream()));
        });
    return sheet;
  }

  /** {@code values} has a {@link Value}, or null, for each analyte of the study. */
  private List<List<ReportCell>> rowsOf(Plate plate, Group group, List<@Nullable Object> values) {
    List<List<ReportCell>> rows = new ArrayList<>();
    BiConsumer<String, Function<Value, ReportCell>> line =
        (label, cell) -> {
          List<ReportCell> row =
              ReportWorkbook.row(
                  study,
                  plate,
                  ReportCell.text(group.sampleId()),
                  ReportCell.text(group.type().title()),
                  ReportCell.number(group.dilution()),
                  ReportCell.text(label));
          values.forEach(
              each ->
                  row.add(each instanceof Value value ? cell.apply(value) : ReportCell.text(null)));
          rows.add(row);
        };
    if (values.stream()
        .noneMatch(
            each ->
                each instanceof Value value
                    && value.replicates().stream()
                        .anyMatch(well -> well.reading().flag() != Flag.MISSING))) {
      line.accept(Well.join(group.wells()), ReportCell::of);
      return rows;
    }
    group
        .wells()
        .forEach(
            well -> line.accept(well.label(), value -> ReportCell.of(value.at(well).orElse(null))));
    if (group.wells().size() > 1) {
      line.accept("CV", value -> ReportCell.percent(value.cv(), "", "").filled("F3F5F7"));
    }
    return rows;
  }

  /**
   * One row for each sample. Its analytes that have the same reason share a line. Scripts find the
   * sheet by its released name.
   */
  ReportSheet runAgain() {
    ReportSheet sheet =
        ReportWorkbook.sheet("Run again", "To repeat", study)
            .note(
                "Samples without a dependable value. Below range at a plate's usual dilution is a"
                    + " result, and is not listed.");
    sheet.table(
        ReportSheet.headings("Sample", "Analytes", "Plate", "Why, and what to do", "Next dilution"),
        1);
    List<String> leftOut = new ArrayList<>();
    for (String sample : study.sampleNames()) {
      List<Repeat> wanted = study.repeats(sample).filter(Repeat::isPlanned).toList();
      if (!wanted.isEmpty()) {
        String plates =
            wanted.stream().map(repeat -> repeat.best().plates()).distinct().collect(joining(", "));
        String dilutions =
            wanted.stream()
                .map(Repeat::plannedDilution)
                .distinct()
                .sorted()
                .map(Words::dilution)
                .collect(joining(", "));
        sheet.row(
            Stream.of(sample, analytes(wanted), plates, reasons(wanted), dilutions)
                .map(ReportCell::text)
                .toList());
      } else if (study.repeats(sample).findAny().isPresent()) {
        leftOut.add(sample);
      }
    }
    if (study.samplesToRerun() == 0) {
      sheet.note("None.");
    }
    return leftOut.isEmpty()
        ? sheet
        : sheet.note(
            "Left off the next plate by hand: " + Words.list(leftOut, MOST_LEFT_OUT) + ".");
  }

  private static String analytes(List<Repeat> repeats) {
    return Words.list(
        repeats.stream().map(repeat -> repeat.best().analyte().name()).distinct().toList(),
        MOST_NAMES);
  }

  private static String reasons(List<Repeat> repeats) {
    Map<String, List<Repeat>> byReason =
        repeats.stream().collect(groupingBy(Repeat::reason, LinkedHashMap::new, toList()));
    return byReason.entrySet().stream()
        .map(same -> (byReason.size() > 1 ? analytes(same.getValue()) + ": " : "") + same.getKey())
        .collect(joining("\n"));
  }
}
