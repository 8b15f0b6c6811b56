package app.wellread.web.server;

import app.wellread.desktop.AccessKey;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.ResponseCookie;
import org.springframework.web.util.WebUtils;

/**
 * Keeps the PC's other users, and the web pages in its browser, out of the desktop program. It
 * comes before all else. A browser gets in once by the token in the start-up address, and from then
 * on by a cookie.
 */
public final class DesktopGate extends HttpFilter implements Ordered {
  /** A visit to this address ends the program. */
  public static final String QUIT = "quit";

  private static final String TOKEN = "token";
  private final AccessKey key;
  private final Runnable quit;
  private final Set<String> usedTickets = ConcurrentHashMap.newKeySet();

  public DesktopGate(AccessKey key, Runnable quit) {
    this.key = key;
    this.quit = quit;
  }

  @Override
  public int getOrder() {
    return Ordered.HIGHEST_PRECEDENCE;
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    // Cookies are shared by all ports of a host.
    String cookieName = "WELLREAD_DESKTOP_" + request.getLocalPort();
    Cookie cookie = WebUtils.getCookie(request, cookieName);
    boolean isKnown = cookie != null && key.matches(cookie.getValue());
    String token = tokenIn(request);
    // The token comes before the cookie, so that a ticket is used up even where it is not needed.
    if (!isAddressedToUs(request)
        || isFromAnotherPage(request)
        || !((token != null && admits(token)) || isKnown)) {
      answer(
          response,
          HttpServletResponse.SC_FORBIDDEN,
          "This address does not let you in",
          "Start Wellread again, and it opens in your browser.");
    } else if (token != null) {
      response.addHeader(
          "Set-Cookie",
          ResponseCookie.from(cookieName, key.secret())
              .path("/")
              .httpOnly(true)
              .sameSite("Strict")
              .build()
              .toString());
      response.setHeader("Cache-Control", "no-store");
      response.sendRedirect("/");
    } else if (request.getRequestURI().equals("/" + QUIT)) {
      answer(
          response,
          HttpServletResponse.SC_OK,
          "Wellread has quit",
          "You can close this tab. Your saved studies are there when you start it again.");
      new Thread(quit).start();
    } else {
      chain.doFilter(request, response);
    }
  }

  /** Asking for a parameter could read an upload's body. */
  private static @Nullable String tokenIn(HttpServletRequest request) {
    String query = String.valueOf(request.getQueryString());
    return query.startsWith(TOKEN + "=") ? query.substring(TOKEN.length() + 1) : null;
  }

  private boolean admits(String token) {
    return key.matches(token) || (key.hasMade(token) && usedTickets.add(token));
  }

  /** A web page can point its own host name at this PC, and would then pass for our own. */
  private static boolean isAddressedToUs(HttpServletRequest request) {
    return Stream.of("127.0.0.1:", "localhost:")
        .anyMatch(
            host -> (host + request.getLocalPort()).equalsIgnoreCase(request.getHeader("Host")));
  }

  /** The browser would send our cookie with a request from a page on another port of this PC. */
  private static boolean isFromAnotherPage(HttpServletRequest request) {
    String site = request.getHeader("Sec-Fetch-Site");
    String origin = request.getHeader("Origin");
    return site == null
        ? origin != null && !origin.equals("http://" + request.getHeader("Host"))
        : !site.equals("same-origin") && !site.equals("none");
  }

  private static void answer(HttpServletResponse response, int status, String heading, String text)
      throws IOException {
    response.setStatus(status);
    response.setContentType("text/html;charset=utf-8");
    response.setHeader("Cache-Control", "no-store");
    response
        .getWriter()
        .write(
            """
            <!doctype html>
            <html lang="en"><meta name="color-scheme" content="light dark"><title>Wellread</title><link rel="icon" href="data:,">
            <body style="max-width: 36rem; margin: 20vh auto; padding: 1rem; font-family: system-ui, sans-serif">
            <h1>%s</h1><p>%s</p>
            """
                .formatted(heading, text));
    response.getWriter().close();
  }
}
