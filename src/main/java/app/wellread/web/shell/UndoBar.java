package app.wellread.web.shell;

import app.wellread.table.Decision;
import app.wellread.web.edit.EditList;
import app.wellread.web.state.Command;
import app.wellread.web.state.Step;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.state.UndoHistory;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.notification.Notification;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Undo, Redo and the list of edits. */
final class UndoBar extends Div {
  private record Shown(Optional<String> undo, Optional<String> redo, int edits, boolean hasStudy) {}

  private final Screen screen;
  private @Nullable Shown shown;

  UndoBar(Screen screen) {
    this.screen = screen;
    setClassName("actions");
  }

  /** Draws it again if the state has changed what it shows. */
  void update() {
    UndoHistory history = screen.openStudy().history();
    Shown now =
        new Shown(
            history.nextUndo().map(Step::title),
            history.nextRedo().map(Step::title),
            Decision.of(screen.analysis(), screen.analysis().plates()).size(),
            screen.hasStudy());
    if (now.equals(shown)) {
      return;
    }
    shown = now;
    removeAll();
    if (now.hasStudy()) {
      add(
          step("Undo", "Ctrl+Z", now.undo(), StudyCommands.undo(), "Undone"),
          step("Redo", "Ctrl+Y", now.redo(), StudyCommands.redo(), "Done again"),
          Widgets.quiet(
              now.edits() == 0 ? "Edits" : "Edits (" + now.edits() + ")",
              () -> EditList.open(screen)));
    }
  }

  private Button step(
      String text, String keys, Optional<String> next, Command command, String done) {
    Button button =
        Widgets.quiet(
            text,
            () ->
                screen.run(command, () -> Notification.show(done + ": " + next.orElse("") + ".")));
    button.setEnabled(next.isPresent());
    button
        .getElement()
        .setAttribute("data-step", text)
        .setAttribute(
            "title", next.map(title -> text + ": " + title).orElse(text) + " (" + keys + ")");
    return button;
  }
}
