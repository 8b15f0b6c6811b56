package app.wellread.web.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.wellread.web.session.Intake;
import app.wellread.web.session.Workspace;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.streams.ElementRequestHandler;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.function.Supplier;

/**
 * Takes files that are dropped anywhere on the page, or chosen. Each is announced first, so that
 * one that is too large is refused before it is sent. Its name travels in a header, out of proxies'
 * logs.
 */
@Tag("wellread-uploader")
final class Uploader extends Component {
  private static final int MAX_NAME = 255;

  Uploader(Supplier<Workspace> workspace, Runnable received) {
    getElement().setAttribute("target", new Receiver(workspace));
    getElement().addEventListener("finished", event -> received.run()).allowInert();
    getElement()
        .addEventListener(
            "failed",
            event -> {
              int status = (int) event.getEventData().getNumber("event.detail.status");
              workspace
                  .get()
                  .tell(
                      new Workspace.Message(
                          event.getEventData().getString("event.detail.name")
                              + ": "
                              + reason(status),
                          status >= 0,
                          null));
            })
        .addEventData("event.detail.name")
        .addEventData("event.detail.status")
        .allowInert();
  }

  /** Drops the files that are still on their way. */
  void cancel() {
    getElement().callJsFunction("cancelAll");
  }

  /** An open dialog makes the rest of the page inert, and must not stop uploads. */
  private record Receiver(Supplier<Workspace> workspace) implements ElementRequestHandler {
    @Override
    public void handleRequest(
        VaadinRequest request, VaadinResponse response, VaadinSession session, Element owner) {
      response.setStatus(handle(request, new Intake(workspace.get())).getCode());
    }

    @Override
    public boolean isAllowInert() {
      return true;
    }
  }

  private static String reason(int status) {
    return switch (status) {
      case -1 -> "The upload was cancelled.";
      case 413 ->
          "A proxy in front of Wellread refused it as too large. Tell whoever runs this server.";
      default -> "The upload broke off. Check that it is a file and not a folder, and try again.";
    };
  }

  private static HttpStatusCode handle(VaadinRequest request, Intake intake) {
    String encoded = request.getHeader("X-File-Name");
    String size = request.getHeader("X-File-Size");
    if (encoded == null || !request.getMethod().equals("POST")) {
      return HttpStatusCode.BAD_REQUEST;
    }
    try {
      String decoded = URLDecoder.decode(encoded, UTF_8);
      String name = decoded.substring(0, Math.min(decoded.length(), MAX_NAME));
      if (size != null) {
        return intake.hasRoom(name, Long.parseUnsignedLong(size))
            ? HttpStatusCode.NO_CONTENT
            : HttpStatusCode.CONFLICT;
      }
      intake.receive(name, request.getInputStream());
      return HttpStatusCode.NO_CONTENT;
    } catch (IOException | IllegalArgumentException e) {
      // The browser knows that its upload broke off, and reports it.
      return HttpStatusCode.BAD_REQUEST;
    }
  }
}
