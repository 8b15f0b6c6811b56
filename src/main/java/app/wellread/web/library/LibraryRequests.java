package app.wellread.web.library;

import app.wellread.web.session.LibraryActions;
import app.wellread.web.state.Outcome;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.NativeButton;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Runs what the user asks of the library behind a waiting sign. */
record LibraryRequests(Screen screen) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm z", Locale.ENGLISH);

  interface Request {
    Outcome run(LibraryActions actions) throws IOException;
  }

  void run(String text, Request request, Runnable applied) {
    LibraryActions actions = new LibraryActions(screen.workspace());
    screen.inBackground(text, () -> request.run(actions), applied);
  }

  NativeButton link(String text, String waiting, Request request) {
    return Widgets.linkOnce(text, () -> run(waiting, request, () -> {}));
  }

  /**
   * In the server's time zone, which is named, because a container may be set to another than the
   * lab's.
   */
  static String time(Instant at) {
    return TIME.format(at.atZone(ZoneId.systemDefault()));
  }
}
