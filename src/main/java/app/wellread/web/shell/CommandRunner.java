package app.wellread.web.shell;

import static java.util.Objects.requireNonNull;

import app.wellread.web.session.Workspace;
import app.wellread.web.state.Command;
import app.wellread.web.state.LibraryCommands;
import app.wellread.web.state.Notice;
import app.wellread.web.state.Outcome;
import app.wellread.web.state.TabCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Waiting;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/**
 * Runs the commands of one page, and shows what became of them: the reason for a refusal, or the
 * question before a signed study is changed. The page's own thread uses it, under the session's
 * lock.
 */
final class CommandRunner {
  private static final String NOT_REACHED =
      "Nothing was done, because the request did not reach Wellread. Try again.";
  private static final String REFUSAL = "refusal";

  private final MainView page;

  CommandRunner(MainView page) {
    this.page = page;
  }

  /** {@code then} hears whether it was applied in the end. */
  void run(Command command, Consumer<Boolean> then) {
    handle(page.workspace().run(command.madeOn(page.openStudy())), () -> run(command, then), then);
  }

  /**
   * {@code move} goes to the place that shows what the work has brought, before the page is drawn.
   */
  void inBackground(String text, Screen.Work work, Runnable move, Consumer<Boolean> then) {
    Workspace workspace = page.workspace();
    AtomicReference<Outcome> outcome = new AtomicReference<>(Outcome.refused(NOT_REACHED));
    // A second click must not ask for the same work again.
    Optional<Dialog> asking = topDialog();
    asking.ifPresent(dialog -> setButtonsEnabled(dialog, false));
    Div place = Widgets.div("background-work");
    place.add(
        new Waiting(
            text,
            () -> outcome.set(outcomeOf(work, workspace)),
            () -> {
              place.removeFromParent();
              asking.ifPresent(dialog -> setButtonsEnabled(dialog, true));
              if (workspace.equals(page.workspace())) {
                Outcome result = requireNonNull(outcome.get());
                page.takeState();
                if (result.isApplied()) {
                  move.run();
                }
                // The start screen lists the library, which the work may have changed.
                if (!page.hasStudy()) {
                  page.drawAll();
                }
                handle(result, () -> inBackground(text, work, move, then), then);
              }
            }));
    page.add(place);
  }

  private static void setButtonsEnabled(Dialog dialog, boolean enabled) {
    dialog
        .getFooter()
        .getElement()
        .getChildren()
        .filter(button -> button.hasAttribute("data-default"))
        .forEach(button -> button.setEnabled(enabled));
  }

  private static Outcome outcomeOf(Screen.Work work, Workspace workspace) {
    try {
      return work.run();
    } catch (IOException refusal) {
      return Outcome.of(refusal);
    } catch (RuntimeException | Error fault) {
      return Outcome.refused(workspace.visitor().resources().faults().report(fault));
    }
  }

  private void handle(Outcome outcome, Runnable again, Consumer<Boolean> then) {
    page.drawChanges();
    if (outcome.isApplied()) {
      then.accept(true);
    } else if (outcome.kind() == Outcome.Kind.NEEDS_CONSENT) {
      askConsent(outcome.reason(), again, () -> notApplied(then));
    } else {
      show(outcome.reason());
      notApplied(then);
    }
  }

  /** The field that asked for the change must not go on showing it. */
  private void notApplied(Consumer<Boolean> then) {
    then.accept(false);
    page.drawAll();
  }

  /** A dialog stays open, with all that was typed into it. */
  private void show(String reason) {
    Dialog dialog = topDialog().orElse(null);
    if (dialog == null) {
      page.workspace().run(TabCommands.say(Notice.error(reason)));
      return;
    }
    dialog.remove(dialog.getChildren().filter(child -> child.hasClassName(REFUSAL)).toList());
    Div message = Widgets.message("error " + REFUSAL, reason);
    message.getElement().setAttribute("role", "alert");
    dialog.addComponentAsFirst(message);
  }

  private void askConsent(String signedOff, Runnable again, Runnable declined) {
    AtomicBoolean agreed = new AtomicBoolean();
    Dialog dialog = Widgets.dialog("Change the signed study?", "Cancel");
    dialog.add(
        new Paragraph(
            signedOff
                + " This change starts a new version, which is not signed. The signed one stays"
                + " under History, and Undo brings it back."));
    Widgets.confirm(
        dialog,
        "Start a new version",
        () -> {
          if (!agreed.getAndSet(true)) {
            dialog.close();
            page.workspace().run(LibraryCommands.allowNewVersion());
            again.run();
          }
        });
    dialog.addOpenedChangeListener(
        change -> {
          if (!change.isOpened() && !agreed.get()) {
            declined.run();
          }
        });
    dialog.setWidth("34rem");
    dialog.open();
  }

  private Optional<Dialog> topDialog() {
    return page.dialogs().filter(Dialog::isOpened).reduce((below, above) -> above);
  }
}
