package app.wellread.web.library;

import app.wellread.web.session.Keeper;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.NativeButton;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.Consumer;

/** Runs what the user asks of the library behind a waiting sign, and then draws the page again. */
record Errands(Screen screen) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH);

  void run(String text, Consumer<Keeper> errand) {
    Keeper keeper = new Keeper(screen.workspace());
    screen.inBackground(text, () -> errand.accept(keeper), screen::refresh);
  }

  NativeButton link(String text, String waiting, Consumer<Keeper> errand) {
    return Widgets.linkOnce(text, () -> run(waiting, errand));
  }

  /** In the server's time zone, which is the lab's. */
  static String time(Instant at) {
    return TIME.format(at.atZone(ZoneId.systemDefault()));
  }
}
