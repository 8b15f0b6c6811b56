package app.wellread.web.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.wellread.export.Content;
import app.wellread.export.ExportException;
import app.wellread.image.ImageException;
import app.wellread.library.LibraryException;
import app.wellread.read.ReadException;
import app.wellread.web.resources.Refusal;
import app.wellread.web.resources.ServerResources;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.streams.DownloadHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;

/**
 * Makes download links. Vaadin serves each only to the session, and the page, that it was made for.
 * The browser fetches them by download.js, which shows a refusal in the page.
 *
 * @param allowed false once the user may no longer see the study
 */
public record Downloads(ServerResources resources, BooleanSupplier allowed) {
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Cf}\\\\/:*?\"<>|]");
  private static final int MAX_NAME = 120;

  public Anchor link(String text, String fileName, Content content) {
    Anchor link = new Anchor();
    link.setText(text);
    link.setClassName("download");
    link.setHref(handler(fileName, content));

    link.setRouterIgnore(true);
    return link;
  }

  public Anchor diagnostics(Supplier<String> text) {
    return link(
        "Download diagnostics",
        "wellread-diagnostics.txt",
        out -> out.write(text.get().getBytes(UTF_8)));
  }

  /** The file is finished before any of it is sent, so that a failure never leaves half of one. */
  public DownloadHandler handler(String fileName, Content content) {
    return event -> {
      VaadinResponse response = event.getResponse();
      response.setHeader("Cache-Control", "no-store");
      if (!allowed.getAsBoolean()) {
        refuse(response, "That study has been closed or deleted, or is no longer shared with you.");
        return;
      }
      Path file;
      try {
        file = resources.inTurn(() -> resources.write(content));
      } catch (IOException e) {
        refuse(response, explain(e));
        return;
      } catch (RuntimeException e) {
        refuse(response, resources.faults().report(e));
        return;
      }
      try {
        response.setContentType(
            MediaTypeFactory.getMediaType(fileName)
                .orElse(MediaType.APPLICATION_OCTET_STREAM)
                .toString());
        response.setHeader(
            "Content-Disposition",
            ContentDisposition.attachment().filename(safe(fileName), UTF_8).build().toString());
        response.setContentLengthLong(Files.size(file));
        Files.copy(file, response.getOutputStream());
      } finally {
        Files.deleteIfExists(file);
      }
    };
  }

  private @Nullable String explain(IOException cause) {
    if (cause instanceof ExportException export && export.isOfServer()) {
      return resources.faults().report(cause);
    }
    return cause instanceof Refusal
            || cause instanceof LibraryException
            || cause instanceof ReadException
            || cause instanceof ExportException
            || cause instanceof ImageException
        ? cause.getMessage()
        : "This file cannot be made. Its plate may have been closed.";
  }

  private static void refuse(VaadinResponse response, @Nullable String why) throws IOException {
    response.setStatus(HttpStatusCode.SERVICE_UNAVAILABLE.getCode());
    response.setContentType("text/plain;charset=utf-8");
    response.getOutputStream().write(String.valueOf(why).getBytes(UTF_8));
  }

  private static String safe(String fileName) {
    String name = UNSAFE.matcher(fileName).replaceAll("_");
    int dot = name.lastIndexOf('.');
    return dot > MAX_NAME ? name.substring(0, MAX_NAME) + name.substring(dot) : name;
  }
}
