package app.wellread.web.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.router.QueryParameters;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The page's tie to the browser: its history, the keyboard's focus, and the warning before an idle
 * session ends. See page.js.
 */
@Tag("wellread-page")
final class PageLink extends Component {
  private @Nullable Address shown;

  /** {@code moved} hears where Back or Forward has led. */
  PageLink(int idleSeconds, Consumer<Address> moved) {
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

  /**
   * A move within one workspace makes an entry in the history. Anything else corrects the present
   * entry.
   */
  void show(Address address, boolean hasPlate) {
    boolean newEntry =
        hasPlate
            && shown != null
            && shown.workspace().equals(address.workspace())
            && !shown.equals(address);
    shown = address;
    getElement().setProperty("hasPlate", hasPlate);
    getElement().callJsFunction("show", address.query(), newEntry);
  }
}
