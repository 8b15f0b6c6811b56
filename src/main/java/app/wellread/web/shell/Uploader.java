package app.wellread.web.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import app.wellread.assay.Limits;
import app.wellread.web.drop.Uploads;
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
import java.util.List;
import java.util.function.Supplier;

/**
 * Takes files and folders that are dropped anywhere on the page, or chosen; see uploader.js. Names
 * travel in a header or the body, and so stay out of proxies' logs.
 */
@Tag("wellread-uploader")
final class Uploader extends Component {
  /** What uploader.js reports in place of an HTTP status. */
  private static final int CANCELLED = -1;

  private static final int TOO_LARGE_FOR_A_PROXY = 413;
  private static final int LONGEST_PATH = 1000;

  /** The browser stops listing a folder here, litter included. */
  private static final int MOST_LISTED = 10 * Limits.FOLDER_FILES;

  private static final int LONGEST_LIST = 8 << 20;

  Uploader(Supplier<Workspace> workspace, Runnable received) {
    getElement()
        .setAttribute("target", new Receiver(workspace))
        .setProperty("mostListed", MOST_LISTED);
    getElement().addEventListener("finished", event -> received.run()).allowInert();
    getElement()
        .addEventListener(
            "failed",
            event ->
                new Uploads(workspace.get())
                    .failed(
                        cut(event.getEventData().getString("event.detail.name")),
                        reason((int) event.getEventData().getNumber("event.detail.status"))))
        .addEventData("event.detail.name")
        .addEventData("event.detail.status")
        .allowInert();
  }

  /** Drops the files that are still on their way. */
  void cancel() {
    getElement().callJsFunction("cancelAll");
  }

  private static String reason(int status) {
    return switch (status) {
      case CANCELLED -> "The upload was cancelled.";
      case TOO_LARGE_FOR_A_PROXY ->
          "A proxy in front of Wellread refused it as too large. Tell whoever runs this server.";
      default ->
          "The upload broke off. Check that you can open it on this computer, and try again.";
    };
  }

  /** An open dialog makes the rest of the page inert, and must not stop uploads. */
  private record Receiver(Supplier<Workspace> workspace) implements ElementRequestHandler {
    @Override
    public void handleRequest(
        VaadinRequest request, VaadinResponse response, VaadinSession session, Element owner) {
      HttpStatusCode status;
      try {
        status =
            request.getMethod().equals("POST")
                ? handle(request, response, new Uploads(workspace.get()))
                : HttpStatusCode.BAD_REQUEST;
      } catch (IOException | IllegalArgumentException e) {
        // The browser knows that its upload broke off, and reports it.
        status = HttpStatusCode.BAD_REQUEST;
      }
      response.setStatus(status.getCode());
    }

    @Override
    public boolean isAllowInert() {
      return true;
    }
  }

  /** A folder is listed and a file announced before it is sent, so that nothing is sent in vain. */
  private static HttpStatusCode handle(
      VaadinRequest request, VaadinResponse response, Uploads uploads) throws IOException {
    String name = decode(requireNonNullElse(request.getHeader("X-File-Name"), ""));
    switch (requireNonNullElse(request.getHeader("X-Step"), "")) {
      case "list" -> {
        byte[] list = request.getInputStream().readNBytes(LONGEST_LIST);
        List<String> paths =
            new String(list, UTF_8).lines().limit(MOST_LISTED).map(Uploader::decode).toList();
        response.setContentType("application/json");
        response
            .getWriter()
            .print(
                uploads.wantedOf(
                    name, paths, list.length < LONGEST_LIST && paths.size() < MOST_LISTED));
      }
      case "announce" -> {
        return uploads.hasRoom(name, Long.parseUnsignedLong(request.getHeader("X-File-Size")))
            ? HttpStatusCode.OK
            : HttpStatusCode.CONFLICT;
      }
      case "file" -> uploads.receive(name, request.getInputStream());

      default -> {
        return HttpStatusCode.BAD_REQUEST;
      }
    }
    return HttpStatusCode.OK;
  }

  private static String decode(String encoded) {
    return cut(URLDecoder.decode(encoded, UTF_8));
  }

  private static String cut(String path) {
    return path.substring(Math.max(0, path.length() - LONGEST_PATH));
  }
}
