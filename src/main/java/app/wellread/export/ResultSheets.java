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
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.analysis.plate.Value;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.analysis.sheet.Interval;
import app.wellread.analysis.study.Repeat;
import app.wellread.assay.Flag;
import app.wellread.assay.Plate;
import app.wellread.assay.Well;
import app.wellread.table.Column;
import app.wellread.table.Label;
import app.wellread.table.SignOff;
import app.wellread.table.SummaryTables;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import app.wellread.table.ValueTables;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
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

  private static ReportCell heading(Column column) {
    return ReportCell.of(
        column.type().isNumeric() ? ReportCell.Kind.NUMBER_HEADING : ReportCell.Kind.HEADING,
        column.unit().isEmpty()
            ? column.heading()
            : column.heading() + "\n(" + column.unit() + ")");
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
    sheet.table(table.columns().stream().map(ResultSheets::heading).toList(), 1);
    table
        .rows()
        .forEach(
            row ->
                sheet.row(
                    row.stream()
                        .map(
                            content ->
                                cell(
                                    allRecalculated && content instanceof Quantity value
                                        ? new Unstarred(value)
                                        : content))
                        .toList()));
    return sheet;
  }

  private static ReportCell cell(@Nullable Object content) {
    if (content instanceof Interval bounds) {
      return bounds.isExact()
          ? ReportCell.number(bounds.low())
          : ReportCell.of(ReportCell.Kind.NUMBER, bounds.text());
    } else if (content instanceof Label label) {
      return ReportCell.of(label);
    } else if (content instanceof Number number) {
      return ReportCell.number(number.doubleValue());
    }
    return content instanceof Quantity value
        ? ReportCell.of(value)
        : ReportCell.text((String) content);
  }

  /** Only a study that has groups or categories gets this sheet. */
  Optional<ReportSheet> byGroup() {
    FinalSheet results = study.finalSheet();
    if (results.groupedBy().isEmpty() && results.categorised().isEmpty()) {
      return Optional.empty();
    }
    ReportSheet sheet =
        ReportWorkbook.sheet("By group", study)
            .note(
                "Computed by Wellread"
                    + results.groupedBy().map(heading -> ", by " + heading).orElse("")
                    + ". "
                    + SummaryTables.KEY);
    for (TableName name :
        results.categorised().isEmpty()
            ? List.of(TableName.GROUP_SUMMARY)
            : List.of(TableName.GROUP_SUMMARY, TableName.CATEGORY_SUMMARY)) {
      Table table = name.of(study);
      sheet.section(name.title(), table.columns().stream().map(ResultSheets::heading).toList());
      table.rows().forEach(row -> sheet.row(row.stream().map(ResultSheets::cell).toList()));
    }
    return Optional.of(sheet);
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
    panel.forEach(column -> headings.add(heading(column)));
    sheet.table(headings, study.plates().size() > 1 ? 2 : 1);
    Iterator<List<@Nullable Object>> rows = table.rows().iterator();
    for (PlateAnalysis plate : study.plates()) {
      for (Group group : plate.edited().samplesFirst()) {
        addGroup(sheet, plate.plate(), group, rows.next().subList(first, first + panel.size()));
      }
    }
    return sheet;
  }

  /** {@code values} has a {@link Value}, or null, for each analyte of the study. */
  private void addGroup(
      ReportSheet sheet, Plate plate, Group group, List<@Nullable Object> values) {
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
          sheet.row(row);
        };
    if (values.stream()
        .noneMatch(
            each ->
                each instanceof Value value
                    && value.replicates().stream()
                        .anyMatch(well -> well.reading().flag() != Flag.MISSING))) {
      line.accept(Well.join(group.wells()), ReportCell::of);
      return;
    }
    group
        .wells()
        .forEach(
            well -> line.accept(well.label(), value -> ReportCell.of(value.at(well).orElse(null))));
    if (group.wells().size() > 1) {
      line.accept("CV", value -> ReportCell.percent(value.cv(), "", "").filled("F3F5F7"));
    }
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
