package app.wellread.web.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Source;
import app.wellread.read.PlateReader;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.SubTabs;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.tabs.Tabs;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** What the file holds beside the open report. */
public final class FileTab {
  private final Screen screen;
  private final Workspace workspace;

  private FileTab(Screen screen) {
    this.screen = screen;
    workspace = screen.workspace();
  }

  public static Component of(Screen screen) {
    FileTab file = new FileTab(screen);
    return new SubTabs("Parts of the file", Tabs.Orientation.HORIZONTAL)
        .with("Reports", file::reports)
        .with("Images", () -> file.fromProject("images", ImagesPanel::of))
        .with("Database", () -> file.fromProject("a database", DatabasePanel::of));
  }

  private Component fromProject(String what, Function<Project, Component> panel) {
    return workspace
        .project()
        .map(path -> panel.apply(new Project(path, workspace.plate().name(), screen)))
        .orElseGet(
            () ->
                Parts.empty(
                    "Only a .Q-View project holds "
                        + what
                        + ". This plate came from a report export or a saved Wellread file; close"
                        + " it and open the project instead."));
  }

  private Component reports() {
    Plate plate = workspace.plate();
    List<Source.StoredReport> reports = plate.source().reports();
    SmallTable table = new SmallTable("#Report", "Created", "Image", "Shown");
    for (int i = reports.size(); i >= 1; i--) {
      int number = i;
      Source.StoredReport report = reports.get(i - 1);
      table.row(
          number,
          requireNonNullElse(report.created(), ""),
          requireNonNullElse(report.image(), ""),
          Objects.equals(plate.reportNumber(), number)
              ? Parts.span("badge pass", "Open")
              : Parts.link("Open report " + number, () -> choose(number)));
    }
    Div history = Parts.card("Report history");
    history.add(
        reports.isEmpty()
            ? Parts.hint("None. Generate a report in Q-View and save the project again.")
            : table);
    if (reports.size() > 1) {
      history.add(
          Parts.hint(
              "Every tab and download follows the report that is open. Values from two reports are"
                  + " never mixed."));
    }
    return Parts.div("split", history, about(plate));
  }

  private void choose(int number) {
    try {
      workspace.chooseReport(number);
    } catch (IOException e) {
      workspace.tell(new Workspace.Message(requireNonNull(e.getMessage()), true, null));
    }
    screen.refresh();
  }

  private Div about(Plate plate) {
    Div card = Parts.card("This file");
    card.add(
        new Paragraph(
            plate.source().fileName()
                + switch (plate.source().method()) {
                  case DATABASE -> " was read exactly, from its database.";
                  case SALVAGE ->
                      " has no readable database. Its report was salvaged by scanning for text, and"
                          + " may be incomplete.";
                  case EXPORT -> " is a report export.";
                  case GRID -> " is a grid of pixel intensities. Its names come from the template.";
                }));
    workspace
        .project()
        .ifPresent(
            path ->
                card.add(
                    screen
                        .downloads()
                        .link(
                            "Download diagnostics",
                            "wellread-diagnostics.txt",
                            out -> out.write(PlateReader.diagnose(path).getBytes(UTF_8))),
                    Parts.hint(
                        "Diagnostics describe the file's structure for a bug report, without any"
                            + " value or name from it.")));
    if (plate.report().groups().stream()
        .anyMatch(group -> !SampleNames.stripPrefix(group.name()).equals(group.name()))) {
      card.add(
          new Checkbox(
              "Strip prefixes from names",
              plate.choices().stripPrefix(),
              change -> workspace.choose(choices -> choices.withStripPrefix(change.getValue()))),
          Parts.hint(
              "Text scanning can leave a letter before a name: ICal 1 for Cal 1, or N12345 for"
                  + " 12345. Leave this off if your IDs really start with N."));
    }
    return card;
  }
}
