package app.wellread.web.file;

import app.wellread.assay.Numbers;
import app.wellread.read.ProjectFile;
import app.wellread.table.Table;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.TableGrid;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Every table of the embedded database, as it is stored. */
final class DatabasePanel {
  private DatabasePanel() {}

  static Component of(Project project) {
    Div grid = Parts.div("fill");
    Consumer<String> show =
        name -> Parts.replace(grid, project.show(file -> grid(project, file.table(name))));
    List<String> names = new ArrayList<>();
    Component panel =
        project.show(
            file -> {
              names.addAll(file.tableNames());
              if (names.isEmpty()) {
                return Parts.empty(
                    "The database has no readable table"
                        + file.problem().map(problem -> ": " + problem).orElse("")
                        + ".");
              }
              Select<String> chooser =
                  Parts.select("Table", names, name -> name, names.get(0), show);
              chooser.addClassName("wide");
              return Parts.div(
                  "fill",
                  Parts.div(
                      "toolbar",
                      chooser,
                      Parts.hint(
                          file.problem()
                              .map(problem -> "Tables or rows may be missing: " + problem + ".")
                              .orElse(
                                  "Q-View's own "
                                      + Numbers.count(names.size(), "table")
                                      + ", as stored."))),
                  grid);
            });
    names.stream().findFirst().ifPresent(show);
    return panel;
  }

  private static Component grid(Project project, ProjectFile.StoredTable stored) {
    Div panel =
        Parts.div(
            "fill",
            new TableGrid(
                project.screen(),
                Table.untyped(stored.name(), stored.columns(), stored.rows()),
                false,
                project.name() + " " + stored.name(),
                null));
    Optional.ofNullable(stored.problem())
        .ifPresent(
            problem -> panel.addComponentAsFirst(Parts.div("message warning", new Span(problem))));
    return panel;
  }
}
