package app.wellread.web.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.streams.ElementRequestHandler;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Stands in while work runs that may have to wait. The browser asks for the work in a request of
 * its own, which does not hold the session's lock, and reports when that has ended. See waiting.js.
 */
@Tag("wellread-waiting")
public final class Waiting extends Component {
  private final Worker worker;

  /**
   * Shows the text, and has the browser ask for the work.
   *
   * @param done runs once the work has ended, or once it is certain that it will never start
   *     because its request got lost
   */
  public Waiting(String text, Runnable work, Runnable done) {
    worker = new Worker(new FutureTask<>(work, null), new AtomicBoolean());
    getElement().setText(text).setAttribute("role", "status").setAttribute("target", worker);
    getElement().addEventListener("finished", event -> finish(done)).allowInert();
  }

  private void finish(Runnable done) {
    FutureTask<Void> task = worker.task();
    if (!worker.started().getAndSet(true)) {
      task.cancel(false);
      done.run();
    } else if (task.isDone()) {
      done.run();
      rethrow(task);
    } else {
      // The request broke off, as behind an impatient proxy, but the work goes on.
      getElement().callJsFunction("ask");
    }
  }

  /** A fault in the work reaches the session's error handler, like any other. */
  private static void rethrow(FutureTask<Void> task) {
    try {
      task.get();
    } catch (ExecutionException | CancellationException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The first request does the work, and any later one waits for it. */
  private record Worker(FutureTask<Void> task, AtomicBoolean started)
      implements ElementRequestHandler {
    @Override
    public void handleRequest(
        VaadinRequest request, VaadinResponse response, VaadinSession session, Element owner) {
      if (!started.getAndSet(true)) {
        task.run();
      }
      try {
        task.get();
      } catch (ExecutionException | CancellationException e) {
        // The page hears of it when the browser reports back.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      response.setStatus(HttpStatusCode.NO_CONTENT.getCode());
    }

    @Override
    public boolean isAllowInert() {
      return true;
    }
  }
}
