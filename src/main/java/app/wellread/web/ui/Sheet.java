package app.wellread.web.ui;

import app.wellread.analysis.common.Quantity;
import app.wellread.web.view.TableView;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.popover.Popover;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plain table with fixed headings, whose rows are sent as the user scrolls. Vaadin's grid takes
 * over a second to draw a panel of 62 analytes, and prints only the rows that are in view.
 */
@Tag("wellread-sheet")
public final class Sheet extends Component {
  private static final int CELLS_AT_ONCE = 1600;
  private static final int FEWEST_ROWS = 26;

  /**
   * A column's heading.
   *
   * @param classes {@code number} aligns it right, and {@code frozen} keeps it in view
   * @param sort {@code none}, {@code ascending} or {@code descending}; empty if it cannot be sorted
   */
  public record Heading(String text, String unit, String classes, String sort) {
    public Heading(String text, String classes) {
      this(text, "", classes, "");
    }
  }

  /** {@code label} is its tooltip, or the name of its action; empty if the text says it all. */
  public record Cell(String text, String classes, String label, @Nullable Runnable action) {
    public static Cell of(String text) {
      return new Cell(text, "", "", null);
    }

    public static Cell of(Quantity value) {
      return new Cell(value.markedText(), CellStyles.of(value), value.reason(), null);
    }

    public Cell leadingTo(@Nullable Runnable other) {
      return new Cell(text, classes, label, other);
    }
  }

  private final String title;
  private final TableView view;
  private List<Heading> headings = List.of();
  private int count;
  private int pageSize;
  private IntFunction<List<Cell>> rows = row -> List.of();

  public Sheet(String title, TableView view) {
    this.title = title;
    this.view = view;
    getElement().addEventListener("more", event -> sendMore());
    getElement()
        .addEventListener(
            "chosen",
            event ->
                choose(
                    (int) event.getEventData().getNumber("event.detail.row"),
                    (int) event.getEventData().getNumber("event.detail.column")))
        .addEventData("event.detail.row")
        .addEventData("event.detail.column");
  }

  /** {@code listener} receives the place of the column whose heading was clicked. */
  void onSort(IntConsumer listener) {
    getElement()
        .addEventListener(
            "sort", event -> listener.accept((int) event.getEventData().getNumber("event.detail")))
        .addEventData("event.detail");
  }

  public void show(List<Heading> headings, int rowCount, IntFunction<List<Cell>> cells) {
    this.headings = headings;
    count = rowCount;
    rows = cells;
    pageSize = Math.max(FEWEST_ROWS, CELLS_AT_ONCE / Math.max(1, headings.size()));
    view.rowsSent = Math.min(count, Math.max(pageSize, Math.min(view.rowsSent, 4 * pageSize)));
    Map<String, Object> spec =
        Map.of(
            "title", title, "headings", headings, "count", count, "rows", page(0, view.rowsSent));
    getElement().setProperty("spec", ChartJson.of(spec));
  }

  /** Opens a menu beside the cell that was just clicked. The menu must be on the page already. */
  public void openAtChosenCell(Popover menu) {
    menu.setModal(true);
    menu.setAutofocus(true);
    menu.setOpenOnClick(false);
    menu.open();
    getElement().executeJs("$0.target = this.querySelector('[tabindex]')", menu.getElement());
  }

  private void sendMore() {
    int from = Math.min(count, view.rowsSent);
    view.rowsSent = Math.min(count, from + pageSize);
    getElement().callJsFunction("addRows", ChartJson.of(page(from, view.rowsSent)));
  }

  private List<List<Object>> page(int from, int to) {
    return IntStream.range(from, to).mapToObj(row -> json(rows.apply(row))).toList();
  }

  private List<Object> json(List<Cell> cells) {
    return IntStream.range(0, cells.size())
        .mapToObj(i -> json(cells.get(i), headings.get(i).classes().contains("number")))
        .toList();
  }

  private static Object json(Cell cell, boolean isNumber) {
    String text = isNumber ? Thousands.grouped(cell.text()) : cell.text();
    String classes = cell.classes() + (cell.action() == null ? "" : " action");
    return classes.isEmpty() && cell.label().isEmpty()
        ? text
        : List.of(text, classes, cell.label());
  }

  /** Every row, whether or not it has been sent. */
  public Stream<List<Cell>> rows() {
    return IntStream.range(0, count).mapToObj(rows);
  }

  private void choose(int row, int column) {
    List<Cell> cells = row >= 0 && row < count ? rows.apply(row) : List.of();
    Runnable action = column >= 0 && column < cells.size() ? cells.get(column).action() : null;
    if (action != null) {
      action.run();
    }
  }
}
