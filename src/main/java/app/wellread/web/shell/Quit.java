package app.wellread.web.shell;

import app.wellread.analysis.common.Words;
import app.wellread.web.server.DesktopGate;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.state.TabCommands;
import app.wellread.web.ui.FileNames;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Paragraph;
import java.util.List;
import java.util.stream.Stream;

/** Ends the desktop program, after a question if any of its browser tabs has unsaved work. */
final class Quit {
  private Quit() {}

  static void ask(Screen screen) {
    screen.afterSaving(
        () -> {
          List<String> unsaved =
              Stream.concat(Stream.of(screen.workspace()), screen.visitor().workspaces().stream())
                  .distinct()
                  .map(tab -> tab.state().open())
                  .filter(OpenStudy::isUnsaved)
                  .map(FileNames::of)
                  .toList();
          if (unsaved.isEmpty()) {
            quit(screen);
            return;
          }
          Dialog dialog = Widgets.dialog("Quit without saving?", "Cancel");
          dialog.add(
              new Paragraph(
                  "Your work on "
                      + Words.list(unsaved, 3)
                      + " has not been saved, and would be lost."));
          dialog.getFooter().add(new Button("Quit without saving", click -> quit(screen)));
          dialog.setWidth("32rem");
          dialog.open();
        });
  }

  /** The study is closed first, so that the browser does not ask again. */
  private static void quit(Screen screen) {
    UI page = UI.getCurrent();
    screen.run(
        TabCommands.close(screen.workspace().undoDeadline()),
        () -> page.getPage().setLocation(DesktopGate.QUIT));
  }
}
