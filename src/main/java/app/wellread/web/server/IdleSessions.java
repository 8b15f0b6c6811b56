package app.wellread.web.server;

import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.WrappedSession;
import com.vaadin.flow.spring.annotation.SpringComponent;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.concurrent.locks.Lock;
import org.springframework.boot.autoconfigure.security.SecurityProperties;
import org.springframework.core.annotation.Order;

/**
 * Ends a session that has been idle for its whole time, before a late request can count as
 * activity. A page that clears itself sends such a request as it unloads. This comes before the
 * check of the sign-in.
 */
@SpringComponent
@Order(SecurityProperties.DEFAULT_FILTER_ORDER - 1)
class IdleSessions extends HttpFilter {
  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    HttpSession session = request.getSession(false);
    if (session != null) {
      unlessEnded(() -> VaadinSession.getAllSessions(session).forEach(IdleSessions::endIfIdle));
    }
    chain.doFilter(request, response);
  }

  /**
   * A session that is busy is not idle. Tomcat alone would count the time from the last heartbeat.
   */
  static void endIfIdle(VaadinSession session) {
    WrappedSession wrapped = session.getSession();
    Lock lock = session.getLockInstance();
    if (wrapped == null || lock == null || !lock.tryLock()) {
      return;
    }
    long idleMillis;
    try {
      idleMillis =
          session.getConfiguration().isCloseIdleSessions()
              ? System.currentTimeMillis() - session.getLastRequestTimestamp()
              : 0;
    } finally {
      session.unlock();
    }
    long allowedSeconds = wrapped.getMaxInactiveInterval();
    if (allowedSeconds > 0 && idleMillis > allowedSeconds * 1000) {
      unlessEnded(wrapped::invalidate);
    }
  }

  private static void unlessEnded(Runnable useOfTheSession) {
    try {
      useOfTheSession.run();
    } catch (IllegalStateException e) {
      // Another request has just ended it.
    }
  }
}
