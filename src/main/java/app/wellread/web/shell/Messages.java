package app.wellread.web.shell;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.Numbers;
import app.wellread.web.library.Banners;
import app.wellread.web.state.ClosedStudy;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.Notice;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.state.Prompts;
import app.wellread.web.state.TabCommands;
import app.wellread.web.state.TabState;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the library has to say, what was closed a moment ago, and what went wrong with which file.
 */
final class Messages extends Div {
  /**
   * All that it is drawn from. A save that goes well changes none of it, and so swallows no click.
   */
  private record Shown(
      StudyAnalysis study,
      Optional<LibraryLink> troubledLink,
      boolean signed,
      List<ClosedStudy> closed,
      Prompts prompts) {
    static Shown of(TabState state) {
      OpenStudy open = state.open();
      boolean untroubled =
          open.has(LibraryLink.Standing.SAVED) || open.has(LibraryLink.Standing.SAVING);
      return new Shown(
          open.analysis(),
          open.kept().filter(any -> !untroubled),
          open.signed().isPresent(),
          state.closed(),
          state.prompts());
    }
  }

  private final Screen screen;
  private @Nullable Shown shown;

  Messages(Screen screen) {
    this.screen = screen;
    setClassName("messages");
    getElement().setAttribute("aria-live", "polite");
  }

  /** Draws them again if the state has changed what they show. */
  void update() {
    Shown now = Shown.of(screen.state());
    if (!now.equals(shown)) {
      shown = now;
      removeAll();
      Banners.of(screen).forEach(this::add);
      // Above another study, those that lose no work would only pile up.
      now.closed().stream()
          .filter(
              closed ->
                  !screen.hasStudy()
                      || closed.study().isUnsaved()
                      || closed.equals(now.closed().get(now.closed().size() - 1)))
          .forEach(closed -> add(line(closed)));
      now.prompts().notices().forEach(notice -> add(line(notice)));
    }
  }

  private Div line(ClosedStudy closed) {
    String id = closed.id();
    NativeButton undo =
        Widgets.linkOnce(
            "Undo",
            () ->
                screen.afterSaving(
                    () ->
                        screen.run(TabCommands.undoClose(id, screen.workspace().undoDeadline()))));
    undo.setAriaLabel("Undo: " + closed.sentence());
    long seconds = screen.visitor().resources().settings().undoTime().toSeconds();
    Div line =
        Widgets.message(
            "note",
            closed.sentence()
                + " You can undo that for "
                + Numbers.count(seconds, "second")
                + ", and then its files are deleted."
                + (screen.hasStudy() ? " Undo closes what is open now." : ""),
            undo,
            Widgets.linkOnce("Delete now", () -> screen.run(TabCommands.forgetClosed(id))));
    line.getElement()
        .executeJs(
            "setTimeout(() => this.style.display = 'none', $0)",
            (double) Duration.between(Instant.now(), closed.until()).toMillis());
    return line;
  }

  private Div line(Notice notice) {
    Div line = text(notice);
    if (!notice.parts().isEmpty()) {
      line.add(Widgets.link("List them", () -> list(notice)));
    }
    line.add(Widgets.linkOnce("Dismiss", () -> screen.run(TabCommands.dismiss(notice))));
    return line;
  }

  private Div text(Notice notice) {
    Div line = Widgets.message(notice.error() ? "error" : "note", notice.text());
    String diagnostics = notice.diagnostics();
    if (diagnostics != null) {
      line.add(screen.downloads().diagnostics(() -> diagnostics));
    }
    return line;
  }

  private void list(Notice summary) {
    Dialog dialog =
        Widgets.dialog(
            summary.parts().size() == Prompts.MOST_NOTICES
                ? "About the first " + Prompts.MOST_NOTICES + " files"
                : "About your files",
            "Done");
    summary.parts().forEach(part -> dialog.add(text(part)));
    dialog.setWidth("56rem");
    dialog.open();
  }
}
