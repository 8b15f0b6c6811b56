package app.wellread.web.review;

import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.NativeButton;

/** Buttons that one key presses too; see keyboard.js. */
final class Keys {
  private Keys() {}

  /** The key is shown on the button. With an empty one, the button has none. */
  static NativeButton button(String key, String text, Runnable action) {
    NativeButton button = Widgets.linkOnce(text, action);
    button.setClassName("keyed");
    if (!key.isEmpty()) {
      button.getElement().setAttribute("aria-keyshortcuts", key);
    }
    return button;
  }
}
