package app.wellread.web.tables;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.table.TableName;
import app.wellread.web.file.FilePanel;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SubTabs;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.TableGrid;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;

/**
 * Every table, in one list: those that qviewparsR has too, and then the others by whose numbers
 * they hold.
 */
public final class TablesTab {
  private static final List<TableName> OF_QVIEWPARSR =
      List.copyOf(EnumSet.range(TableName.METADATA, TableName.PLATE_LAYOUT));

  private TablesTab() {}

  public static Component ofStudy(Screen screen) {
    return list(
            new SubTabs(screen, TabName.STUDY_TABLES),
            name -> table(screen, screen.analysis(), name))
        .beside("Tables");
  }

  public static Component ofPlate(Screen screen) {
    return list(
            new SubTabs(screen, TabName.TABLES),
            name ->
                name == TableName.REPORTS
                    ? FilePanel.reports(screen)
                    : table(screen, screen.alone(), name))
        .with("Database", () -> FilePanel.database(screen))
        .beside("Tables");
  }

  private static SubTabs list(SubTabs tabs, Function<TableName, Component> content) {
    tabs.heading("As in qviewparsR");
    OF_QVIEWPARSR.forEach(name -> tabs.with(name.title(), () -> content.apply(name)));
    for (TableName.Layer layer : TableName.Layer.values()) {
      tabs.heading(layer.title());
      Arrays.stream(TableName.values())
          .filter(name -> name.layer() == layer && !OF_QVIEWPARSR.contains(name))
          .forEach(name -> tabs.with(name.title(), () -> content.apply(name)));
    }
    return tabs;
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
