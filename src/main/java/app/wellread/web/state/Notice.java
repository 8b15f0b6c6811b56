package app.wellread.web.state;

import org.jspecify.annotations.Nullable;

/**
 * A message at the top of the page.
 *
 * @param diagnostics describes a file that could not be read; null for any other message
 */
public record Notice(String text, boolean error, @Nullable String diagnostics) {
  public static Notice error(String text) {
    return new Notice(text, true, null);
  }

  public static Notice remark(String text) {
    return new Notice(text, false, null);
  }
}
