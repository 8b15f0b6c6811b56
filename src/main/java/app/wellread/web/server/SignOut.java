package app.wellread.web.server;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.client.oidc.web.logout.OidcClientInitiatedLogoutSuccessHandler;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * Ends the provider's session too, where it has an address for that, so that the next person at the
 * PC must sign in.
 */
final class SignOut extends OidcClientInitiatedLogoutSuccessHandler {
  static final String QUESTION = "/signing-out.html";
  static final String PAGE = "/signed-out.html";

  private final ClientRegistrationRepository providers;

  SignOut(ClientRegistrationRepository providers) {
    super(providers);
    this.providers = providers;
    setPostLogoutRedirectUri("{baseUrl}" + PAGE);
    setDefaultTargetUrl(PAGE);
  }

  /**
   * An expired session has taken its ID token along. The client's ID stands in for it, and the
   * provider may then ask the user to confirm.
   */
  @Override
  protected String determineTargetUrl(
      HttpServletRequest request, HttpServletResponse response, @Nullable Authentication signedIn) {
    if (signedIn == null
        && providers instanceof Iterable<?> all
        && all.iterator().next() instanceof ClientRegistration client
        && client.getProviderDetails().getConfigurationMetadata().get("end_session_endpoint")
            != null) {
      return UriComponentsBuilder.fromUriString(
              String.valueOf(
                  client
                      .getProviderDetails()
                      .getConfigurationMetadata()
                      .get("end_session_endpoint")))
          .queryParam("client_id", "{client}")
          .queryParam("post_logout_redirect_uri", "{page}")
          .encode()
          .build(
              client.getClientId(),
              ServletUriComponentsBuilder.fromContextPath(request).path(PAGE).toUriString())
          .toString();
    }
    return super.determineTargetUrl(request, response, signedIn);
  }
}
