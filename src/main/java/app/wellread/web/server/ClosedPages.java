package app.wellread.web.server;

import app.wellread.web.resources.ServerResources;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import java.time.Duration;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;

/**
 * Frees the views of browser tabs that have gone. Vaadin does so only during another request of the
 * same session, which never comes once the last tab is closed. The plates stay for the next visit,
 * until the session has been idle for its whole time.
 */
final class ClosedPages {
  private static final int MISSED_HEARTBEATS = 3;

  private final ServerResources resources;
  private final Duration heartbeat;
  private final Set<VaadinSession> sessions = ConcurrentHashMap.newKeySet();

  ClosedPages(ServerResources resources, Duration heartbeat) {
    this.resources = resources;
    this.heartbeat = heartbeat;
    if (heartbeat.toSeconds() > 0) {
      resources.later(heartbeat, this::sweep);
    }
  }

  void watch(VaadinSession session) {
    sessions.add(session);
  }

  void forget(VaadinSession session) {
    sessions.remove(session);
  }

  private void sweep() {
    resources.later(heartbeat, this::sweep);
    long oldest =
        System.currentTimeMillis()
            - heartbeat.multipliedBy(MISSED_HEARTBEATS).plusSeconds(5).toMillis();
    for (VaadinSession session : sessions) {
      // A session that is busy has a page, and is looked at next time.
      Lock lock = session.getLockInstance();
      if (lock != null && lock.tryLock()) {
        try {
          session.getUIs().stream()
              .filter(page -> lastHeard(page) < oldest)
              .toList()
              .forEach(ClosedPages::free);
        } finally {
          session.unlock();
        }
      }
      IdleSessions.endIfIdle(session);
    }
  }

  /**
   * Holds a session to its number of pages, before a new one is added. Those that were heard from
   * longest ago go.
   */
  void makeRoom(VaadinSession session) {
    session.getUIs().stream()
        .filter(page -> !page.equals(UI.getCurrent()))
        .sorted(Comparator.comparingLong(ClosedPages::lastHeard).reversed())
        .skip(Math.max(0, resources.settings().pagesPerSession() - 1))
        .toList()
        .forEach(ClosedPages::free);
  }

  private static long lastHeard(UI page) {
    return page.getInternals().getLastHeartbeatTimestamp();
  }

  private static void free(UI page) {
    VaadinSession session = page.getSession();
    page.accessSynchronously(
        () -> {
          page.close();
          session.removeUI(page);
        });
  }
}
