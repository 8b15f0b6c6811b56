package app.wellread.web.resources;

import app.wellread.library.Person;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who has one kept study open, and which of them is editing it. Any thread may use it, and no
 * method waits. Taking over happens on the study's {@link WriteQueue}, so never in the middle of a
 * save.
 */
public final class EditLock {
  /** A browser tab that has the study open. */
  public interface User {
    Person person();

    /** Whether no page shows it. */
    boolean isAway();

    /**
     * Closes the study, which this person may not see any more. Work that is not saved stays with
     * them.
     */
    void withdraw(String studyId, String why);
  }

  private final Set<User> users = new HashSet<>();
  private @Nullable User editor;
  private int lastStep;

  public synchronized void join(User user) {
    users.add(user);
  }

  public synchronized void leave(User user) {
    users.remove(user);
    if (user.equals(editor)) {
      editor = null;
    }
  }

  public synchronized List<User> users() {
    return List.copyOf(users);
  }

  /**
   * Whoever stands in this user's way. Somebody who has left their study open and gone away does
   * not.
   */
  public synchronized Optional<User> otherEditor(User user) {
    return Optional.ofNullable(editor)
        .filter(other -> !other.equals(user) && !other.isAway() && users.contains(other));
  }

  public synchronized void takeOver(User user) {
    editor = user;
  }

  /** Makes the user the editor, unless somebody else is. Returns that other person. */
  public synchronized Optional<User> takeIfFree(User user) {
    Optional<User> other = otherEditor(user);
    if (other.isEmpty()) {
      editor = user;
    }
    return other;
  }

  /** The number of the last step that this server has written; 0 if it has written none. */
  public synchronized int lastStep() {
    return lastStep;
  }

  public synchronized void wrote(int step) {
    lastStep = step;
  }
}
