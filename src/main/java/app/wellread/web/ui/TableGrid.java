package app.wellread.web.ui;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toCollection;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Status;
import app.wellread.analysis.common.Unstarred;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Edit;
import app.wellread.assay.Measure;
import app.wellread.assay.Named;
import app.wellread.assay.Numbers;
import app.wellread.assay.WellType;
import app.wellread.export.Csv;
import app.wellread.export.Xlsx;
import app.wellread.table.Column;
import app.wellread.table.Label;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import app.wellread.web.view.TableView;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table that sorts and searches. Its downloads and its copy hold the rows that it shows. */
public final class TableGrid extends Div {
  private static final int MAX_SHOWN = 50_000;
  private static final int LONGEST_TEXT = 1000;

  private final Table table;
  private final boolean rounded;
  private final boolean allRecalculated;
  private final @Nullable Consumer<Quantity> chosen;
  private final TableView view;
  private final Sheet sheet;
  private final List<Integer> visible;
  private final Span count = Widgets.span("hint", "");
  private volatile Table shown;

  /**
   * Shows a table.
   *
   * @param rounded shortens long numbers on screen, which suits computed ones
   * @param allRecalculated whether to say once, and not on each number, that they are Wellread's
   * @param chosen receives a result that is clicked, and stands in for the notes column and those
   *     behind it; or null
   */
  private TableGrid(
      Screen screen,
      Table table,
      boolean rounded,
      boolean allRecalculated,
      String fileName,
      @Nullable Consumer<Quantity> chosen) {
    this.table = table;
    this.allRecalculated = allRecalculated;
    this.rounded = rounded;
    this.chosen = chosen;
    shown = table;
    view = screen.selection().table(fileName);
    visible =
        IntStream.range(
                0, chosen == null ? table.columns().size() : table.columns().indexOf(Column.NOTES))
            .boxed()
            .toList();
    sheet = new Sheet(fileName, view);
    sheet.onSort(this::sort);
    setClassName("table-grid");
    Div toolbar = Widgets.div("toolbar", filters(), count);
    if (allRecalculated) {
      toolbar.add(Widgets.span("origin judged", Unstarred.SENTENCE));
    }
    toolbar.add(exportMenu(screen.downloads(), fileName));
    add(toolbar, sheet);
    boolean isFinal = table.name().equals(TableName.FINAL_RESULTS.id());
    if (table.columns().stream().anyMatch(column -> column.type().isResult())) {
      add(
          CellStyles.key(
              chosen != null || isFinal, isFinal, hasRejections(screen), !allRecalculated));
    }
    filter();
  }

  /** A table of results, each of which can be clicked. */
  public static TableGrid ofResults(
      Screen screen, StudyAnalysis study, Table table, String fileName, Consumer<Quantity> chosen) {
    return new TableGrid(screen, table, true, study.isAllRecalculated(), fileName, chosen);
  }

  /** A table whose cells are shown with every digit. */
  public static TableGrid asStored(Screen screen, Table table, String fileName) {
    return new TableGrid(screen, table, false, false, fileName, null);
  }

  /** One of the public tables, or the reason why it is empty. */
  public static Component of(Screen screen, TableName name, StudyAnalysis study) {
    Table table = name.of(study);
    return table.rows().findAny().isEmpty()
        ? Widgets.empty("This table is empty. " + name.description())
        : new TableGrid(
            screen,
            table,
            name.layer().isComputed(),
            false,
            FileNames.of(study) + " " + name.id(),
            null);
  }

  private Div exportMenu(Downloads downloads, String fileName) {
    Button button = Widgets.menuButton("Export");
    return Widgets.div(
        "actions export",
        button,
        Widgets.menu(
            button,
            Widgets.div(
                "menu",
                Widgets.link("Copy", this::copy),
                downloads.link("Excel", fileName + ".xlsx", out -> Xlsx.write(List.of(shown), out)),
                downloads.link("CSV", fileName + ".csv", out -> Csv.EXCEL.write(shown, out)),
                downloads.link(
                    "CSV, decimal commas",
                    fileName + ".csv",
                    out -> Csv.EXCEL_SEMICOLON.write(shown, out)))));
  }

  private static boolean hasRejections(Screen screen) {
    return screen.study().plates().stream()
        .flatMap(plate -> plate.edits().list().stream())
        .anyMatch(edit -> edit.action() == Edit.Action.REJECT);
  }

  private Column column(int index) {
    return table.columns().get(index);
  }

  private Div filters() {
    TextField field =
        Widgets.search("Search", view.search, typed -> change(() -> view.search = typed));
    field.setAriaLabel("Search the table");
    Div filters = Widgets.div("actions", field);
    if (table.columns().contains(Column.WELL_TYPE)) {
      Select<Optional<WellType>> types =
          Widgets.optionalSelect(
              "",
              "All well types",
              List.of(WellType.values()),
              type -> type.title() + "s",
              view.type,
              type -> change(() -> view.type = type.orElse(null)));
      types.setAriaLabel("Well type");
      filters.add(types);
    }
    if (chosen != null || table.columns().contains(Column.STATUS)) {
      filters.add(
          new Checkbox(
              "Only those to check",
              view.attentionOnly,
              change -> change(() -> view.attentionOnly = change.getValue())));
    }
    return filters;
  }

  private void change(Runnable change) {
    change.run();
    view.rowsSent = 0;
    filter();
  }

  /** Upwards, then downwards, then back to the table's own order. */
  private void sort(int place) {
    if (place >= 0 && place < visible.size()) {
      String name = column(visible.get(place)).name();
      boolean again = name.equals(view.sortedBy);
      view.sortedBy = again && view.descending ? "" : name;
      view.descending = again && !view.descending;
      filter();
    }
  }

  private void filter() {
    Predicate<List<@Nullable Object>> wanted = wanted();
    Table matching = new Table(table.name(), table.columns(), () -> table.rows().filter(wanted));
    List<List<@Nullable Object>> rows =
        matching.rows().limit(MAX_SHOWN + 1).collect(toCollection(ArrayList::new));
    int sorted = table.indexOf(view.sortedBy);
    if (sorted >= 0) {
      rows.sort(comparing(row -> row.get(sorted), new CellOrder(view.descending)));
    }
    boolean whole = rows.size() <= MAX_SHOWN;
    shown = whole ? table.withRows(rows) : matching;
    count.setText(
        whole
            ? Numbers.count(rows.size(), "row")
            : "The first " + MAX_SHOWN + " rows; the downloads have all");
    sheet.show(
        visible.stream().map(i -> heading(i, rows)).toList(),
        Math.min(rows.size(), MAX_SHOWN),
        row -> visible.stream().map(i -> cell(i, rows.get(row).get(i))).toList());
  }

  private Predicate<List<@Nullable Object>> wanted() {
    String search = view.search.strip().toLowerCase(Locale.ROOT);
    WellType type = view.type;
    int typeColumn = table.columns().indexOf(Column.WELL_TYPE);
    boolean attentionOnly = view.attentionOnly;
    return row ->
        (type == null || typeColumn < 0 || type.id().equals(row.get(typeColumn)))
            && (!attentionOnly
                || IntStream.range(0, row.size())
                    .anyMatch(i -> status(i, row.get(i)).needsAttention()))
            && (search.isEmpty()
                || visible.stream()
                    .anyMatch(i -> text(i, row.get(i)).toLowerCase(Locale.ROOT).contains(search)));
  }

  private Status status(int index, @Nullable Object cell) {
    if (cell instanceof Quantity value) {
      return value.status();
    } else if (cell instanceof Label label) {
      return label.status();
    }
    return column(index).equals(Column.STATUS)
        ? Named.byId(Status.values(), Table.text(cell)).orElse(Status.OK)
        : Status.OK;
  }

  private Sheet.Heading heading(int index, List<List<@Nullable Object>> rows) {
    Column column = column(index);
    boolean numeric =
        column.type().isNumeric()
            || rows.stream().limit(200).anyMatch(row -> row.get(index) instanceof Number);
    String sort =
        !column.name().equals(view.sortedBy)
            ? "none"
            : view.descending ? "descending" : "ascending";
    return new Sheet.Heading(
        column.heading(),
        column.unit(),
        numeric ? "number" : column.equals(Column.SAMPLE) ? "frozen" : "",
        sort);
  }

  private Sheet.Cell cell(int index, @Nullable Object cell) {
    Consumer<Quantity> open = chosen;
    if (cell instanceof Quantity value) {
      return Sheet.Cell.of(allRecalculated && !isIntensity(value) ? new Unstarred(value) : value)
          .leadingTo(open == null ? null : () -> open.accept(value));
    }
    Status status = status(index, cell);
    String text = text(index, cell);
    if (cell instanceof Label label) {
      return new Sheet.Cell(text, status == Status.OK ? "" : status.id(), label.reason(), null);
    }
    return status == Status.OK
        ? new Sheet.Cell(text, text.length() > 60 ? "long" : "", "", null)
        : new Sheet.Cell(status.mark() + " " + text, status.id(), "", null);
  }

  private static boolean isIntensity(Quantity value) {
    return value instanceof Value own && own.run().measure() == Measure.INTENSITY;
  }

  private String text(int index, @Nullable Object cell) {
    if (cell instanceof Double number && rounded && Numbers.round(number, 7) != number) {
      return Numbers.brief(number);
    }
    String text = column(index).display(cell);
    return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
  }

  private void copy() {
    List<List<Object>> rows =
        Stream.concat(
                Stream.of(table.columns().stream().map(Column::title).toList()),
                shown.rows().limit(MAX_SHOWN))
            .map(row -> row.stream().map(TableGrid::forClipboard).toList())
            .toList();
    String done =
        "Copied " + Numbers.count(rows.size() - 1, "row") + ", ready to paste into Excel.";
    getElement()
        .executeJs("return copyTable(JSON.parse($0))", ChartJson.of(rows))
        .then(
            Boolean.class,
            copied ->
                Notification.show(
                    copied
                        ? done
                        : "This browser did not allow copying. Download the table instead."));
  }

  private static Object forClipboard(@Nullable Object cell) {
    Object value = cell instanceof Quantity result ? Table.number(result) : cell;
    return value instanceof Double || value instanceof Integer ? value : Table.text(cell);
  }
}
