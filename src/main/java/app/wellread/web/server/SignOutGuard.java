package app.wellread.web.server;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.util.WebUtils;

/**
 * Lets a sign-out through only if it comes from Wellread's own pages, because it ends unsaved work.
 * Browsers say where a request is from only over HTTPS, so sign-out.js proves it too: it puts one
 * random word into both a cookie and the address.
 */
final class SignOutGuard extends HttpFilter {
  private static final RequestMatcher LOGOUT =
      PathPatternRequestMatcher.withDefaults().matcher("/logout");

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (!LOGOUT.matches(request) || isOurOwn(request)) {
      chain.doFilter(request, response);
    } else if (request.getMethod().equals("GET")) {
      response.sendRedirect(request.getContextPath() + SignOut.QUESTION);
    } else {
      response.setStatus(HttpServletResponse.SC_FORBIDDEN);
    }
  }

  private static boolean isOurOwn(HttpServletRequest request) {
    Cookie proof = WebUtils.getCookie(request, "WELLREAD_SIGN_OUT");
    // A browser sends an origin with every POST, so one without is from a program.
    boolean isFromProgram =
        request.getMethod().equals("POST") && request.getHeader("Origin") == null;
    return isFromProgram
        || "same-origin".equals(request.getHeader("Sec-Fetch-Site"))
        || (proof != null && proof.getValue().equals(request.getParameter("proof")));
  }
}
