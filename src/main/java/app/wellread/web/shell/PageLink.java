package app.wellread.web.shell;

import app.wellread.web.state.OpenStudy;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.dom.DomListenerRegistration;
import com.vaadin.flow.router.QueryParameters;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The page's tie to the browser: its history, the keyboard's focus, the warning before an idle
 * session ends, and what the browser remembers if the session is lost. See page.js.
 */
@Tag("wellread-page")
final class PageLink extends Component {
  private @Nullable Address shown;

  /**
   * Makes the tie for one session.
   *
   * @param moved hears where Back or Forward has led
   * @param resumed hears that this page has taken the place of one whose session was lost
   */
  PageLink(
      String session, int idleSeconds, Consumer<Address> moved, Consumer<LostSession> resumed) {
    getElement().setProperty("session", session);
    DomListenerRegistration listener =
        getElement()
            .addEventListener(
                "resumed", event -> resumed.accept(LostSession.of(event.getEventData())))
            .allowInert();
    Stream.of("step", "unsaved", "click", "dialog")
        .forEach(name -> listener.addEventData("event.detail." + name));
    getElement().setProperty("idleSeconds", idleSeconds);
    // Any request counts as activity, so the event itself is all that it takes.
    getElement().addEventListener("stay", event -> {}).allowInert();
    getElement()
        .addEventListener(
            "moved",
            event -> {
              shown = null;
              moved.accept(
                  Address.of(
                      QueryParameters.fromString(event.getEventData().getString("event.detail"))));
            })
        .addEventData("event.detail")
        .allowInert();
  }

  /** Tells the browser what would be lost with the session. */
  void remember(OpenStudy study) {
    getElement()
        .setProperty(
            "savedStep", study.kept().map(link -> link.stored().kept().step().number()).orElse(0));
    getElement().setProperty("unsaved", LostSession.unsavedIn(study));
  }

  /**
   * A move within one workspace makes an entry in the history, and so does opening a study from the
   * list. Anything else corrects the present entry.
   */
  void show(Address address, boolean hasStudy) {
    boolean fromStartScreen = !getElement().getProperty("hasStudy", true);
    boolean newEntry =
        hasStudy
            && shown != null
            && (shown.workspace().equals(address.workspace())
                || (fromStartScreen && address.isOfKeptStudy()))
            && !shown.equals(address);
    shown = address;
    getElement().setProperty("hasStudy", hasStudy);
    getElement().callJsFunction("show", address.query(), newEntry);
  }
}
