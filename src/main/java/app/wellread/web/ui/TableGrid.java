package app.wellread.web.ui;

import static java.util.Comparator.comparing;

import app.wellread.analysis.Result;
import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Numbers;
import app.wellread.assay.WellType;
import app.wellread.export.Csv;
import app.wellread.export.Xlsx;
import app.wellread.table.Column;
import app.wellread.table.Table;
import app.wellread.table.TableName;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldVariant;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table as a grid that sorts and searches. Its downloads and its copy hold what it shows. */
public final class TableGrid extends Div {
  private static final int MAX_SHOWN = 50_000;
  private static final String ALL_TYPES = "";

  private final Table table;
  private final boolean rounded;
  private final Grid<Line> grid = new Grid<>();
  private final Span count = Parts.span("hint", "");
  private String search = "";
  private String type = ALL_TYPES;
  private volatile Table shown;

  /** Two rows can be equal, and the grid must tell them apart. */
  private record Line(int number, List<@Nullable Object> cells) {}

  /** {@code rounded} shortens long numbers on screen, which suits computed ones. */
  public TableGrid(Table table, boolean rounded, String fileName, Downloads downloads) {
    this.table = table;
    this.rounded = rounded;
    shown = table;
    setClassName("table-grid");
    List<List<@Nullable Object>> sample = table.rows().limit(200).toList();
    IntStream.range(0, table.columns().size()).forEach(i -> addColumn(i, sample));
    grid.addThemeVariants(GridVariant.LUMO_COMPACT, GridVariant.LUMO_ROW_STRIPES);
    grid.setSelectionMode(Grid.SelectionMode.NONE);
    grid.setEmptyStateText("No row matches.");
    grid.addSortListener(sorted -> filter());
    Div actions =
        Parts.div(
            "actions",
            Parts.button("Copy", this::copy),
            downloads.link("Excel", fileName + ".xlsx", out -> Xlsx.write(List.of(shown), out)),
            downloads.link("CSV", fileName + ".csv", out -> Csv.EXCEL.write(shown, out)),
            downloads.link(
                "CSV ;", fileName + ".csv", out -> Csv.EXCEL_SEMICOLON.write(shown, out)));
    actions
        .getComponentAt(3)
        .getElement()
        .setAttribute("title", "With semicolons and decimal commas");
    add(Parts.div("toolbar", filters(), count, actions), grid);
    if (table.columns().stream().anyMatch(column -> column.type() == Column.Type.RESULT)) {
      add(legend());
    }
    filter();
  }

  /** One of the public tables, or the reason why it is empty. */
  public static Component of(TableName name, StudyAnalysis study, Downloads downloads) {
    Table table = name.of(study);
    return table.rows().findAny().isEmpty()
        ? Parts.empty("This table is empty. " + name.description())
        : new TableGrid(
            table,
            name.origin() == TableName.Origin.COMPUTED,
            FileNames.of(study) + " " + name.id(),
            downloads);
  }

  private Div filters() {
    TextField field = new TextField();
    field.setPlaceholder("Search");
    field.setAriaLabel("Search the table");
    field.setClearButtonVisible(true);
    field.addThemeVariants(TextFieldVariant.LUMO_SMALL);
    field.setValueChangeMode(ValueChangeMode.LAZY);
    // Shorter than the way from the keyboard to a download link.
    field.setValueChangeTimeout(80);
    field.addValueChangeListener(
        change -> {
          search = change.getValue().strip().toLowerCase(Locale.ROOT);
          filter();
        });
    Div filters = Parts.div("actions", field);
    if (table.indexOf("well_type") >= 0) {
      Select<String> types =
          Parts.select(
              "",
              Stream.concat(
                      Stream.of(ALL_TYPES), Arrays.stream(WellType.values()).map(WellType::id))
                  .toList(),
              id -> id.isEmpty() ? "All well types" : WellType.titleOf(id) + "s",
              ALL_TYPES,
              id -> {
                type = id;
                filter();
              });
      types.setAriaLabel("Well type");
      filters.add(types);
    }
    return filters;
  }

  private void addColumn(int index, List<List<@Nullable Object>> sample) {
    Column column = table.columns().get(index);
    boolean numeric =
        column.type().isNumeric()
            || (column.type() == Column.Type.ANY
                && sample.stream().anyMatch(row -> row.get(index) instanceof Number));
    int longest =
        sample.stream().mapToInt(row -> text(index, row.get(index)).length()).max().orElse(0);
    // Measuring in the browser would cost more than drawing the grid does.
    double letters =
        Math.max(
            Math.min(longest, numeric ? 30 : 160),
            Math.max(column.heading().length(), 0.85 * column.unit().length()) + 2.5);
    grid.addColumn(line -> text(index, line.cells().get(index)))
        .setHeader(
            Parts.div("two-lines", new Span(column.heading()), Parts.span("hint", column.unit())))
        .setComparator(comparing(line -> line.cells().get(index), CellOrder.INSTANCE))
        .setResizable(true)
        .setWidth(Math.round(letters * (longest > 40 ? 6.8 : 8.3) + 20) + "px")
        .setFlexGrow(index == table.columns().size() - 1 && !numeric ? 8 : 1)
        .setTextAlign(numeric ? ColumnTextAlign.END : ColumnTextAlign.START)
        .setFrozen(
            column.type() == Column.Type.TEXT
                && index <= table.indexOf("sample_id")
                && table.name().equals(TableName.RESULTS.id()))
        .setPartNameGenerator(
            line -> line.cells().get(index) instanceof Result result ? mark(result) : null);
  }

  private String text(int column, @Nullable Object cell) {
    if (cell instanceof Result result) {
      return result.text();
    } else if (cell instanceof Double number && rounded && Numbers.round(number, 7) != number) {
      return Numbers.brief(number);
    } else if (cell instanceof Boolean flag) {
      return flag ? "Yes" : "No";
    }
    String text = Table.text(cell);
    return table.columns().get(column).name().equals("well_type")
        ? WellType.titleOf(text)
        : text.length() > 1000 ? text.substring(0, 1000) + "…" : text;
  }

  private static @Nullable String mark(Result result) {
    return switch (result.reading().flag()) {
      case NONE -> result.computed() ? "computed" : null;
      case BELOW -> "below";
      case ABOVE -> "above";
      case MASKED -> "masked";
      default -> "unusable";
    };
  }

  private static Div legend() {
    Div legend = Parts.div("legend");
    Stream.of(
            List.of("below", "< 0.3", "below range"),
            List.of("above", "> 900", "above range"),
            List.of("masked", "Masked", "in Q-View"),
            List.of("unusable", "Incalculable", "no single number"),
            List.of(
                "computed",
                "1.5*",
                "Wellread's mean of the replicates; every other value is Q-View's"))
        .forEach(
            key ->
                legend.add(
                    new Span(
                        Parts.span("cell-key " + key.get(0), key.get(1)), new Span(key.get(2)))));
    return legend;
  }

  private void filter() {
    String wanted = search;
    String wantedType = type;
    int typeColumn = table.indexOf("well_type");
    Table matching =
        new Table(
            table.name(),
            table.columns(),
            () ->
                table
                    .rows()
                    .filter(
                        row ->
                            (wantedType.isEmpty() || wantedType.equals(row.get(typeColumn)))
                                && (wanted.isEmpty()
                                    || IntStream.range(0, row.size())
                                        .anyMatch(
                                            i ->
                                                text(i, row.get(i))
                                                    .toLowerCase(Locale.ROOT)
                                                    .contains(wanted)))));
    List<List<@Nullable Object>> rows = matching.rows().limit(MAX_SHOWN + 1).toList();
    boolean whole = rows.size() <= MAX_SHOWN;
    List<Line> lines =
        grid.setItems(
                IntStream.range(0, Math.min(rows.size(), MAX_SHOWN))
                    .mapToObj(i -> new Line(i, rows.get(i)))
                    .toList())
            .getItems()
            .toList();
    shown = whole ? table.withRows(lines.stream().map(Line::cells).toList()) : matching;
    count.setText(
        whole
            ? Numbers.count(lines.size(), "row")
            : "The first " + MAX_SHOWN + " rows; the downloads have all");
  }

  private void copy() {
    List<List<Object>> rows =
        Stream.concat(
                Stream.of(table.columns().stream().map(Column::title).toList()),
                shown.rows().limit(MAX_SHOWN))
            .map(row -> row.stream().map(TableGrid::forClipboard).toList())
            .toList();
    getElement()
        .executeJs("return copyTable(JSON.parse($0))", ChartJson.of(rows))
        .then(
            Boolean.class,
            copied ->
                Notification.show(
                    copied
                        ? "Copied "
                            + Numbers.count(rows.size() - 1, "row")
                            + ", ready to paste into Excel."
                        : "This browser did not allow copying. Download the table instead."));
  }

  private static Object forClipboard(@Nullable Object cell) {
    Object value = cell instanceof Result result ? result.reading().measured() : cell;
    return value instanceof Double || value instanceof Integer ? value : Table.text(cell);
  }
}
