package app.wellread.web.shell;

import app.wellread.web.session.LibraryActions;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.streams.ElementRequestHandler;
import java.time.Duration;

/**
 * Asks every few seconds whether the page is still up to date, because the server cannot call it.
 * So the page learns that a save has ended, what a colleague has done, and that its session is
 * gone. See watch.js.
 */
@Tag("wellread-watch")
final class Watch extends Component {
  /** An answer waits this long for a save, so that "Saved" shows the moment that it is true. */
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

  /** {@code changed} draws the page again. */
  Watch(Screen screen, Runnable changed) {
    getElement().setAttribute("target", new Answer(screen));
    getElement()
        .addEventListener(
            "changed",
            event -> {
              if (!event.getEventData().getString("event.detail").equals("dialog")) {
                new LibraryActions(screen.workspace()).hearNews();
              }
              changed.run();
            })
        .addEventData("event.detail")
        .allowInert();
  }

  void askNow() {
    getElement().callJsFunction("ask");
  }

  private record Answer(Screen screen) implements ElementRequestHandler {
    @Override
    public void handleRequest(
        VaadinRequest request, VaadinResponse response, VaadinSession session, Element owner) {
      Workspace workspace = screen.workspace();
      try {
        if (workspace.state().open().has(LibraryLink.Standing.SAVING)) {
          workspace.visitor().shared(workspace.key()).queue().awaitIdle(LONGEST_WAIT);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      response.setStatus(status(workspace).getCode());
    }

    private HttpStatusCode status(Workspace workspace) {
      if (!workspace.state().looksLike(screen.state())) {
        return HttpStatusCode.RESET_CONTENT;
      }
      return new LibraryActions(workspace).hasNews()
          ? HttpStatusCode.ACCEPTED
          : HttpStatusCode.NO_CONTENT;
    }

    @Override
    public boolean isAllowInert() {
      return true;
    }
  }
}
