package app.wellread.web.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.streams.ElementRequestHandler;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Stands in while work runs that may have to wait for its turn. The browser asks for the work in a
 * request of its own, which does not hold the session's lock, and reports when it is answered.
 */
@Tag("wellread-waiting")
public final class Waiting extends Component {
  private final FutureTask<Void> task;

  public Waiting(String text, Runnable work, Runnable done) {
    task = new FutureTask<>(work, null);
    getElement()
        .setText(text)
        .setAttribute("role", "status")
        .setAttribute("target", new Worker(task));
    getElement()
        .addEventListener(
            "finished",
            event -> {
              done.run();
              rethrow();
            })
        .allowInert();
  }

  /** A fault in the work reaches the session's error handler, like any other. */
  private void rethrow() {
    try {
      if (task.isDone()) {
        task.get();
      }
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private record Worker(Runnable task) implements ElementRequestHandler {
    @Override
    public void handleRequest(
        VaadinRequest request, VaadinResponse response, VaadinSession session, Element owner) {
      task.run();
      response.setStatus(HttpStatusCode.NO_CONTENT.getCode());
    }

    @Override
    public boolean isAllowInert() {
      return true;
    }
  }
}
