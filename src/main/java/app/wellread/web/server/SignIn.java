package app.wellread.web.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.web.DefaultOAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestCustomizers;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestResolver;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.core.endpoint.OAuth2AuthorizationRequest;
import org.springframework.security.web.authentication.AuthenticationFailureHandler;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.savedrequest.RequestCache;

/**
 * Sends people to the provider, and back to the address that they asked for.
 *
 * <p>That address travels in the {@code state} parameter, and not in the session, because a session
 * can end while the provider's page is open, and two tabs share one. It names nothing from a file.
 */
final class SignIn
    implements OAuth2AuthorizationRequestResolver,
        AuthenticationSuccessHandler,
        AuthenticationFailureHandler {
  static final String FAILED = "/sign-in-failed.html";
  private static final String START = "/oauth2/authorization";
  private static final Pattern PAGE_QUERY = Pattern.compile("[\\w=&-]{1,300}");

  /** The errors of an answer that has come too late, or after another tab's request. */
  private static final Set<String> STALE =
      Set.of("authorization_request_not_found", "invalid_state_parameter");

  private final OAuth2AuthorizationRequestResolver standard;
  private final RequestCache askedFor;

  /**
   * What a sign-in remembers.
   *
   * @param query that of the page's address; may be empty
   * @param isSecondTry whether a failure is to be shown, and not tried again
   */
  private record Attempt(String query, boolean isSecondTry) {
    Attempt {
      query = PAGE_QUERY.matcher(query).matches() ? query : "";
    }

    static Attempt of(HttpServletRequest answer) {
      String[] parts = String.valueOf(answer.getParameter("state")).split("\\.", -1);
      try {
        return parts.length == 3
            ? new Attempt(
                new String(Base64.getUrlDecoder().decode(parts[1]), UTF_8), parts[2].equals("2"))
            : new Attempt("", true);
      } catch (IllegalArgumentException e) {
        return new Attempt("", true);
      }
    }

    String behind(String randomState) {
      return randomState
          + "."
          + Base64.getUrlEncoder().withoutPadding().encodeToString(query.getBytes(UTF_8))
          + (isSecondTry ? ".2" : ".1");
    }

    String at(String path) {
      return query.isEmpty() ? path : path + "?" + query;
    }
  }

  SignIn(ClientRegistrationRepository providers, RequestCache askedFor) {
    DefaultOAuth2AuthorizationRequestResolver resolver =
        new DefaultOAuth2AuthorizationRequestResolver(providers, START);
    resolver.setAuthorizationRequestCustomizer(OAuth2AuthorizationRequestCustomizers.withPkce());
    standard = resolver;
    this.askedFor = askedFor;
  }

  @Override
  public @Nullable OAuth2AuthorizationRequest resolve(HttpServletRequest request) {
    return withAddress(standard.resolve(request), request);
  }

  @Override
  public @Nullable OAuth2AuthorizationRequest resolve(HttpServletRequest request, String provider) {
    return withAddress(standard.resolve(request, provider), request);
  }

  private @Nullable OAuth2AuthorizationRequest withAddress(
      @Nullable OAuth2AuthorizationRequest toProvider, HttpServletRequest request) {
    if (toProvider == null) {
      return null;
    }
    String again = request.getParameter("again");
    String first =
        Optional.ofNullable(askedFor.getRequest(request, null))
            .map(page -> page.getRedirectUrl().replaceFirst("[^?]*\\??", ""))
            .orElse("");
    return OAuth2AuthorizationRequest.from(toProvider)
        .state(
            new Attempt(again == null ? first : again, again != null).behind(toProvider.getState()))
        .build();
  }

  @Override
  public void onAuthenticationSuccess(
      HttpServletRequest request, HttpServletResponse response, Authentication signedIn)
      throws IOException {
    askedFor.removeRequest(request, response);
    response.sendRedirect(request.getContextPath() + Attempt.of(request).at("/"));
  }

  /** A stale answer is tried once more without a word, because the provider now knows the user. */
  @Override
  public void onAuthenticationFailure(
      HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
      throws IOException {
    Attempt attempt = Attempt.of(request);
    boolean isStale =
        failure instanceof OAuth2AuthenticationException refusal
            && STALE.contains(refusal.getError().getErrorCode());
    String provider = request.getRequestURI().substring(request.getRequestURI().lastIndexOf('/'));
    response.sendRedirect(
        request.getContextPath()
            + (isStale && !attempt.isSecondTry()
                ? START + provider + "?again=" + URLEncoder.encode(attempt.query(), UTF_8)
                : attempt.at(FAILED)));
  }
}
