package app.wellread.web.state;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A message at the top of the page.
 *
 * @param diagnostics describes a file that could not be read; null for any other message
 * @param parts the messages that this one sums up, if it does
 */
public record Notice(String text, boolean error, @Nullable String diagnostics, List<Notice> parts) {
  /** More messages of one kind than this would push the page out of view. */
  private static final int MOST_APART = 3;

  public Notice(String text, boolean error, @Nullable String diagnostics) {
    this(text, error, diagnostics, List.of());
  }

  public static Notice error(String text) {
    return new Notice(text, true, null);
  }

  public static Notice remark(String text) {
    return new Notice(text, false, null);
  }

  /** A few messages as they are, and many as one with this text. */
  public static List<Notice> summedUp(List<Notice> notices, String summary) {
    return notices.size() <= MOST_APART
        ? notices
        : List.of(
            new Notice(
                summary + " The first: " + notices.get(0).text(),
                notices.get(0).error(),
                null,
                notices));
  }
}
