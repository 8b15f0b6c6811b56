package app.wellread.web.ui;

import app.wellread.table.BriefTable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.html.NativeTable;
import com.vaadin.flow.component.html.NativeTableCell;
import com.vaadin.flow.component.html.NativeTableHeaderCell;
import com.vaadin.flow.component.html.NativeTableRow;
import com.vaadin.flow.component.html.Span;
import java.util.List;

/** A plain table of a few rows, whose cells are text or components. */
public final class SmallTable extends NativeTable {
  private final List<String> headings;

  /** A heading that starts with {@code #} is that of a column of numbers. */
  public SmallTable(String... headings) {
    this.headings = List.of(headings);
    setClassName("small-table");
    NativeTableRow row = new NativeTableRow();
    for (String heading : headings) {
      String text = heading.replaceFirst("^#", "");
      HtmlContainer cell = text.isEmpty() ? new NativeTableCell() : new NativeTableHeaderCell(text);
      cell.setClassName("number", heading.startsWith("#"));
      row.add(cell);
    }
    getHead().add(row);
  }

  public static SmallTable of(BriefTable brief) {
    SmallTable table = new SmallTable(brief.headings().toArray(String[]::new));
    brief.rows().forEach(row -> table.row(row.toArray()));
    return table;
  }

  public NativeTableRow row(Object... cells) {
    NativeTableRow row = new NativeTableRow();
    for (int i = 0; i < cells.length; i++) {
      boolean isNumber = headings.get(i).startsWith("#");
      if (isNumber && cells[i] instanceof Span span && span.getChildren().findAny().isEmpty()) {
        span.setText(Thousands.grouped(span.getText()));
      }
      NativeTableCell cell =
          cells[i] instanceof Component component
              ? new NativeTableCell(component)
              : new NativeTableCell(
                  isNumber ? Thousands.grouped(cells[i].toString()) : cells[i].toString());
      cell.setClassName("number", isNumber);
      row.add(cell);
    }
    getBody().add(row);
    return row;
  }
}
