package app.wellread.web.shell;

import app.wellread.assay.Numbers;
import app.wellread.web.library.Banners;
import app.wellread.web.session.Removal;
import app.wellread.web.session.Workspace;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import app.wellread.web.view.Notices;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.stream.Stream;

/** What went wrong with which file, and what was closed a moment ago. */
final class Messages {
  private Messages() {}

  static Component[] of(Screen screen) {
    Workspace workspace = screen.workspace();
    return Stream.of(
            Banners.of(screen),
            workspace.removals().all().stream().map(removal -> line(screen, removal)),
            workspace.notices().all().stream().map(notice -> line(screen, notice)))
        .flatMap(lines -> lines)
        .toArray(Component[]::new);
  }

  private static Div line(Screen screen, Removal removal) {
    Workspace workspace = screen.workspace();
    long seconds = workspace.visitor().resources().settings().undoTime().toSeconds();
    NativeButton undo =
        Widgets.linkOnce(
            "Undo",
            () -> {
              workspace.removals().restore(removal);
              screen.refresh();
            });
    undo.setAriaLabel("Undo: " + removal.sentence());
    boolean inHistory = workspace.kept().isPresent() && !removal.isWhole();
    Div line =
        Widgets.message(
            "note",
            removal.sentence()
                + " You can undo that for "
                + Numbers.count(seconds, "second")
                + (inHistory
                    ? ". After that, History still has it."
                    : ", and then its files are deleted."),
            undo,
            Widgets.linkOnce(
                inHistory ? "Dismiss" : "Delete now",
                () -> {
                  workspace.removals().end(removal);
                  screen.refresh();
                }));
    line.getElement()
        .executeJs(
            "setTimeout(() => this.style.display = 'none', $0)",
            (double) removal.timeLeft().toMillis());
    return line;
  }

  private static Div line(Screen screen, Notices.Notice notice) {
    Div line = Widgets.message(notice.error() ? "error" : "note", notice.text());
    String diagnostics = notice.diagnostics();
    if (diagnostics != null) {
      line.add(screen.downloads().diagnostics(() -> diagnostics));
    }
    line.add(
        Widgets.linkOnce(
            "Dismiss",
            () -> {
              screen.workspace().notices().dismiss(notice);
              line.removeFromParent();
            }));
    return line;
  }
}
