package app.wellread.web.resources;

import app.wellread.library.Person;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Who has one kept study open, and which of them is editing it. Its lock is held while a step is
 * written, so that nobody takes over in the middle of one.
 */
public final class Desk {
  /** A workspace that has the study open. Asking it takes no lock. */
  public interface User {
    Person person();

    /** Whether no browser tab shows it. */
    boolean isAway();

    /**
     * Closes the study, which this person may no longer see. With {@code sparingWork}, it stays
     * open where it has unsaved changes. Hold no lock.
     */
    void withdraw(String why, boolean sparingWork);
  }

  private final Set<User> users = ConcurrentHashMap.newKeySet();
  private volatile @Nullable User editor;
  private volatile int lastStep;

  public void join(User user) {
    users.add(user);
  }

  public synchronized void leave(User user) {
    users.remove(user);
    if (user.equals(editor)) {
      editor = null;
    }
  }

  public List<User> users() {
    return List.copyOf(users);
  }

  /**
   * Whoever stands in this user's way. Somebody who has left their study open and gone away does
   * not.
   */
  public Optional<User> otherEditor(User user) {
    return Optional.ofNullable(editor).filter(other -> !other.equals(user) && !other.isAway());
  }

  public synchronized void takeOver(User user) {
    editor = user;
  }

  /** Whether the user now is the editor. */
  public synchronized boolean takeIfFree(User user) {
    if (otherEditor(user).isEmpty()) {
      editor = user;
    }
    return user.equals(editor);
  }

  /** The number of the last step that this server has written; 0 if it has written none. */
  public int lastStep() {
    return lastStep;
  }

  public void wrote(int step) {
    lastStep = step;
  }
}
