package app.wellread.web.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.wellread.web.session.Workspace;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;

/** What went wrong with which file. Each message stays until it is dismissed. */
final class Messages {
  private Messages() {}

  static Component[] of(Screen screen) {
    return screen.workspace().messages().stream()
        .map(message -> line(screen, message))
        .toArray(Component[]::new);
  }

  private static Div line(Screen screen, Workspace.Message message) {
    Div line = Parts.div(message.error() ? "message error" : "message", new Span(message.text()));
    String diagnostics = message.diagnostics();
    if (diagnostics != null) {
      line.add(
          screen
              .downloads()
              .link(
                  "Download diagnostics",
                  "wellread-diagnostics.txt",
                  out -> out.write(diagnostics.getBytes(UTF_8))));
    }
    line.add(
        Parts.link(
            "Dismiss",
            () -> {
              screen.workspace().dismiss(message);
              line.removeFromParent();
            }));
    return line;
  }
}
