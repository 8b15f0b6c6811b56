package app.wellread.web.file;

import static java.util.Objects.requireNonNullElse;

import app.wellread.analysis.common.Words;
import app.wellread.assay.InputFile;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.assay.Source;
import app.wellread.read.PlateReader;
import app.wellread.web.edit.EncodingDialog;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What the plate's file holds beside the open report: its other reports and its database. */
public final class FilePanel {
  private final Screen screen;

  private FilePanel(Screen screen) {
    this.screen = screen;
  }

  public static Component reports(Screen screen) {
    return new FilePanel(screen).history();
  }

  public static Component database(Screen screen) {
    return Project.of(screen, screen.plate())
        .map(DatabasePanel::of)
        .orElseGet(
            () ->
                Widgets.empty(
                    "Only a .Q-View project holds a database. This plate came from a report export"
                        + " or a saved Wellread file. Drop its project here to add it."));
  }

  private Component history() {
    Plate plate = screen.plate();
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
              ? Widgets.span("badge pass", "Open")
              : Widgets.link(
                  "Open report " + number,
                  () -> screen.run(StudyCommands.openReport(plate.name(), number))));
    }
    Div history = Widgets.card("Report history");
    history.add(
        reports.isEmpty()
            ? Widgets.hint("None. Generate a report in Q-View and save the project again.")
            : table);
    if (reports.size() > 1) {
      history.add(
          Widgets.hint(
              "Every tab and download follows the report that is open. Values from two reports are"
                  + " never mixed."));
    }
    return Widgets.div("split", history, about(plate));
  }

  private Div about(Plate plate) {
    Div card = Widgets.card(plate.files().size() > 1 ? "These files" : "This file");
    card.add(new Paragraph(plate.source().fileName() + " " + howRead(plate.source().method())));
    plate.companions().sentence().ifPresent(sentence -> card.add(new Paragraph(sentence)));
    List<String> files = plate.files().stream().map(InputFile::name).distinct().toList();
    if (files.size() > 1) {
      card.add(Widgets.hint("This plate's files are " + Words.list(files, 12) + "."));
    }
    Optional<Path> project = screen.openStudy().project(plate);
    card.add(
        screen
            .downloads()
            .diagnostics(
                () -> project.map(PlateReader::diagnose).orElse("") + PlateReader.diagnose(plate)),
        Widgets.hint(
            "Diagnostics describe the file's structure for a bug report, without any value or name"
                + " from it."));
    if (!screen.openStudy().guessedFiles().isEmpty()) {
      card.add(
          Widgets.button("Choose the encoding…", () -> EncodingDialog.open(screen)),
          Widgets.hint("Use this if names show the wrong letters."));
    }
    if (plate.report().groups().stream()
        .anyMatch(group -> !SampleNames.stripPrefix(group.name()).equals(group.name()))) {
      card.add(
          new Checkbox(
              "Strip prefixes from names",
              plate.choices().stripPrefix(),
              change -> stripPrefixes(change.getValue())),
          Widgets.hint(
              "Recovery from a damaged file can leave a letter before a name: ICal 1 for Cal 1, or"
                  + " N12345 for 12345. Leave this off if your IDs really start with N."));
    }
    return card;
  }

  private static String howRead(Source.Method method) {
    return switch (method) {
      case DATABASE -> "was read exactly, from its database.";
      case SALVAGE ->
          "is damaged. Its report was recovered from what is left, and may be incomplete.";
      case EXPORT -> "is a report export.";
      case GRID -> "is a grid of pixel intensities. Its names come from the template.";
    };
  }

  private void stripPrefixes(boolean strip) {
    screen.run(
        StudyCommands.choose(
            "Changed the names' prefixes",
            screen.plate().name(),
            choices -> choices.withStripPrefix(strip)));
  }
}
