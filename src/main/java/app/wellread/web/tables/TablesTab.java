package app.wellread.web.tables;

import static java.util.Comparator.comparing;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.table.TableName;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SubTabs;
import app.wellread.web.ui.TableGrid;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import java.util.Arrays;
import java.util.Set;

/** Every table, grouped by whose numbers it holds. */
public final class TablesTab {
  /**
   * Each group opens on the table that it is there for. The others follow in the workbook's order.
   */
  private static final Set<TableName> FIRST =
      Set.of(TableName.RESULTS, TableName.VALUES, TableName.FINAL_RESULTS, TableName.REPORTS);

  private TablesTab() {}

  /** {@code key} is the name under which the choice of group is kept. */
  public static Component of(Screen screen, StudyAnalysis study, String key) {
    SubTabs layers = new SubTabs(screen, key);
    for (TableName.Layer layer : TableName.Layer.values()) {
      SubTabs tables = new SubTabs(screen, key + " " + layer.id());
      Arrays.stream(TableName.values())
          .filter(name -> name.layer() == layer)
          .sorted(comparing(name -> !FIRST.contains(name)))
          .forEach(name -> tables.with(name.title(), () -> table(screen, study, name)));
      layers.with(layer.title(), () -> tables.beside(layer.title() + " tables"));
    }
    return layers.above("Groups of tables");
  }

  private static Component table(Screen screen, StudyAnalysis study, TableName name) {
    return Widgets.div(
        "fill",
        Widgets.div(
            "table-head",
            new H2(name.title()),
            Widgets.span("origin " + name.layer().id(), name.layer().description()),
            Widgets.span("hint", name.description())),
        TableGrid.of(screen, name, study));
  }
}
