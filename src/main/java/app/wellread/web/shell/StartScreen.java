package app.wellread.web.shell;

import app.wellread.assay.Template;
import app.wellread.web.session.Intake;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.FileNames;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.io.IOException;
import java.io.UncheckedIOException;

/** One large drop zone, and the example. */
final class StartScreen extends Div {
  StartScreen(Screen screen, Runnable received) {
    setClassName("start");
    Workspace workspace = screen.workspace();
    Button choose = Parts.pickFiles("Choose files");
    choose.setThemeName("primary large");
    Div zone =
        Parts.div(
            "drop-zone",
            Parts.div("plate-mark"),
            new H1("Drop a Q-View project here"),
            new Paragraph(
                "See whether the plate worked and what your samples read, and get it all in"
                    + " Excel."),
            choose,
            Parts.hint(
                "Also takes report exports (.csv, .xlsx, .xls), well-assignment templates, saved"
                    + " Wellread files, and many plates at once or in a zip."));
    add(
        zone,
        Parts.div(
            "actions",
            Parts.button(
                "Try an example",
                () -> {
                  try {
                    new Intake(workspace).openExample();
                  } catch (IOException e) {
                    throw new UncheckedIOException(e);
                  }
                  received.run();
                }),
            Parts.span("hint", "A simulated plate with a few faults to find.")));
    for (Template template : workspace.waitingTemplates()) {
      add(
          Parts.div(
              "actions",
              new Span("The template " + template.fileName() + " is waiting for its plate."),
              Parts.link(
                  "Remove",
                  () -> {
                    workspace.drop(template);
                    screen.refresh();
                  })));
    }
    for (Workspace other : workspace.visitor().workspaces()) {
      Anchor resume = new Anchor("?open=" + other.id(), FileNames.of(other.analysis()));
      resume.setRouterIgnore(true);
      add(
          Parts.div(
              "actions",
              new Span("Still open in this browser:"),
              resume,
              Parts.link(
                  "Close it",
                  () -> {
                    other.claim(null);
                    other.close();
                    screen.refresh();
                  })));
    }
    add(
        Parts.hint(
            "Files stay on this server, where only you can reach them. They are deleted when you"
                + " close them or your session ends."));
  }
}
