package app.wellread.web.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The messages at the top of the page. */
public final class Notices {
  private static final int MOST = 50;

  /**
   * {@code diagnostics} describes a file that could not be read, and is null for any other message.
   */
  public record Notice(String text, boolean error, @Nullable String diagnostics) {
    public static Notice error(String text) {
      return new Notice(text, true, null);
    }

    public static Notice remark(String text) {
      return new Notice(text, false, null);
    }
  }

  private final List<Notice> notices = new ArrayList<>();

  public synchronized void add(Notice notice) {
    if (notices.size() == MOST) {
      notices.add(
          Notice.error(
              "More files had problems than can be listed here. Check the list of plates against"
                  + " your files."));
    } else if (notices.size() < MOST) {
      notices.add(notice);
    }
  }

  public void error(String text) {
    add(Notice.error(text));
  }

  public void remark(String text) {
    add(Notice.remark(text));
  }

  public synchronized List<Notice> all() {
    return List.copyOf(notices);
  }

  public synchronized void dismiss(Notice notice) {
    notices.remove(notice);
  }

  public synchronized void clear() {
    notices.clear();
  }
}
