package app.wellread.web.resources;

import com.vaadin.flow.server.VaadinRequest;
import java.security.Principal;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.security.core.Authentication;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;

/** Who has signed in, where the server asks people to. */
public final class SignedIn {
  private SignedIn() {}

  /** As people know them: a provider's own ID for a user is often a random string. */
  public static Optional<String> name() {
    return Optional.ofNullable(VaadinRequest.getCurrent())
        .map(VaadinRequest::getUserPrincipal)
        .map(SignedIn::nameOf);
  }

  /**
   * How the provider knows them, which no two people share and no new name changes. Empty without a
   * sign-in.
   */
  public static String subject() {
    return Optional.ofNullable(VaadinRequest.getCurrent())
        .map(VaadinRequest::getUserPrincipal)
        .map(SignedIn::subjectOf)
        .orElse("");
  }

  private static String subjectOf(Principal principal) {
    return principal instanceof Authentication signedIn
            && signedIn.getPrincipal() instanceof OidcUser user
        ? user.getIssuer() + " " + user.getSubject()
        : principal.getName();
  }

  private static String nameOf(Principal principal) {
    if (principal instanceof Authentication signedIn
        && signedIn.getPrincipal() instanceof OidcUser user) {
      return Stream.of(user.getFullName(), user.getPreferredUsername(), user.getEmail())
          .filter(Objects::nonNull)
          .findFirst()
          .orElse(user.getName());
    }
    return principal.getName();
  }
}
