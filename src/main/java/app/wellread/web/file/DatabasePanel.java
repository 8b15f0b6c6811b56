package app.wellread.web.file;

import app.wellread.assay.Numbers;
import app.wellread.read.ProjectFile;
import app.wellread.table.Table;
import app.wellread.web.ui.TableGrid;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Every table of the embedded database, as it is stored. */
final class DatabasePanel {
  private DatabasePanel() {}

  private record Tables(List<String> names, Optional<String> problem) {}

  static Component of(Project project) {
    return project.show(
        file -> new Tables(file.tableNames(), file.problem()), tables -> chooser(project, tables));
  }

  private static Component chooser(Project project, Tables tables) {
    List<String> names = tables.names();
    if (names.isEmpty()) {
      return Widgets.empty(
          "The database has no readable table"
              + tables.problem().map(problem -> ": " + problem).orElse("")
              + ".");
    }
    Div grid = Widgets.div("fill");
    Consumer<String> show =
        name ->
            Widgets.replace(
                grid, project.show(file -> file.table(name), stored -> grid(project, stored)));
    show.accept(names.get(0));
    Select<String> chooser = Widgets.select("Table", names, name -> name, names.get(0), show);
    chooser.addClassName("wide");
    String hint =
        tables
            .problem()
            .map(problem -> "Tables or rows may be missing: " + problem + ".")
            .orElse("Q-View's own " + Numbers.count(names.size(), "table") + ", as stored.");
    return Widgets.div("fill", Widgets.div("toolbar", chooser, Widgets.hint(hint)), grid);
  }

  private static Component grid(Project project, ProjectFile.StoredTable stored) {
    Div panel = Widgets.div("fill");
    Optional.ofNullable(stored.problem())
        .ifPresent(problem -> panel.add(Widgets.message("warning", problem)));
    panel.add(
        TableGrid.asStored(
            project.screen(),
            Table.untyped(stored.name(), stored.columns(), stored.rows()),
            project.name() + " " + stored.name()));
    return panel;
  }
}
