package app.wellread.web.shell;

import app.wellread.assay.InputFile;
import app.wellread.web.drop.Example;
import app.wellread.web.drop.Intake;
import app.wellread.web.library.StudyList;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.DropCommands;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.state.Upload;
import app.wellread.web.ui.FileNames;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import java.util.function.Consumer;

/** One large drop zone, and the examples. */
final class StartScreen extends Div {
  /** {@code close} closes what another browser tab has open. */
  StartScreen(Screen screen, Consumer<Workspace> close) {
    setClassName("start");
    Button folder = Widgets.pickFolder("Choose a folder");
    folder.setThemeName("primary large");
    Button files = Widgets.pickFiles("Choose files");
    files.setThemeName("large");
    add(
        Widgets.div(
            "drop-zone",
            Widgets.div("plate-mark"),
            new H1("Drop a Q-View project or its folder here"),
            new Paragraph(
                "See whether the plate worked and what your samples read, and get it all in"
                    + " Excel."),
            Widgets.div("actions", folder, files),
            Widgets.hint(
                "With the whole folder, Wellread checks its reading against Q-View's own exports."
                    + " It also takes reports (.csv, .xlsx, .xls), templates, sample sheets, saved"
                    + " Wellread files, and many plates at once.")),
        Widgets.div(
            "actions",
            example(screen, "Try an example", Example.PLATE),
            example(screen, "Try an example study", Example.STUDY),
            Widgets.span("hint", "Simulated plates with a few faults to find.")));
    add(
        Widgets.div(
            "actions",
            Widgets.pickFiles("Plan a study"),
            Widgets.span("hint", "Choose your list of samples, and get its plates laid out.")));
    for (Upload waiting : screen.state().inbox().waiting()) {
      InputFile file = waiting.input();
      add(
          Widgets.div(
              "actions",
              new Span(file.name() + " is waiting for its plate."),
              Widgets.linkOnce("Remove", () -> screen.run(DropCommands.forget(file)))));
    }
    for (Workspace other : screen.visitor().workspaces()) {
      OpenStudy study = other.state().open();
      if (study.hasStudy()) {
        add(stillOpen(other, study, close));
      }
    }
    StudyList.of(screen).ifPresent(this::add);
    add(Widgets.hint(StudyList.privacy(screen.visitor())));
  }

  private static Div stillOpen(Workspace other, OpenStudy study, Consumer<Workspace> close) {
    Anchor resume =
        new Anchor(
            "?" + (study.kept().isPresent() ? "study=" : "open=") + other.key(),
            study
                .kept()
                .map(link -> link.stored().kept().name())
                .orElseGet(() -> FileNames.of(study.analysis())));
    resume.setRouterIgnore(true);
    return Widgets.div(
        "actions",
        new Span("Still open in this browser:"),
        resume,
        study.isUnsaved()
            ? Widgets.span("hint", "It has unsaved work.")
            : Widgets.linkOnce("Close it", () -> close.accept(other)));
  }

  private static Button example(Screen screen, String text, Example example) {
    Intake intake = new Intake(screen.workspace());
    Button button =
        Widgets.button(
            text,
            () ->
                screen.inBackground(
                    "Opening the example…",
                    () -> intake.open(example),
                    () -> screen.open(TabName.PLATES)));
    button.setDisableOnClick(true);
    return button;
  }
}
