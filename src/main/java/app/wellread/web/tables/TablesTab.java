package app.wellread.web.tables;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.table.TableName;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SubTabs;
import app.wellread.web.ui.TableGrid;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.tabs.Tabs;

/** Every table, each on a sub-tab that says whose numbers it holds. */
public final class TablesTab {
  private TablesTab() {}

  public static Component of(Screen screen, StudyAnalysis study) {
    SubTabs tabs = new SubTabs("Tables", Tabs.Orientation.VERTICAL);
    for (TableName name : TableName.values()) {
      tabs.with(
          name.title(),
          () ->
              Parts.div(
                  "fill",
                  Parts.div(
                      "table-head",
                      new H2(name.title()),
                      Parts.span("origin " + name.layer().id(), name.layer().description()),
                      Parts.span("hint", name.description())),
                  TableGrid.of(screen, name, study)));
    }
    return tabs;
  }
}
