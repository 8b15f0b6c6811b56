package app.wellread.web.server;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.logout.LogoutFilter;
import org.springframework.security.web.header.writers.CrossOriginOpenerPolicyHeaderWriter.CrossOriginOpenerPolicy;
import org.springframework.security.web.header.writers.CrossOriginResourcePolicyHeaderWriter.CrossOriginResourcePolicy;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;

/** Security headers always; sign-in where an OpenID Connect provider is configured. */
@Configuration(proxyBeanMethods = false)
class Security {
  /**
   * Vaadin sets inline styles and ships its icons as data. The page itself allows more scripts than
   * the rest.
   */
  static final String POLICY =
      "default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self'"
          + " data:; connect-src 'self'; base-uri 'self'; form-action 'self'; frame-ancestors"
          + " 'none'";

  private static final String SESSION_ENDED = "/session-ended.html";

  @Bean
  SecurityFilterChain filters(
      HttpSecurity http, ObjectProvider<ClientRegistrationRepository> providers) throws Exception {
    // Vaadin has a token of its own, and every upload address holds a secret of the session.
    http.csrf(AbstractHttpConfigurer::disable).headers(Security::headers);
    ClientRegistrationRepository provider = providers.getIfAvailable();
    if (provider == null) {
      return http.logout(AbstractHttpConfigurer::disable).build();
    }
    PathPatternRequestMatcher.Builder paths = PathPatternRequestMatcher.withDefaults();
    http.authorizeHttpRequests(
        requests -> {
          requests.dispatcherTypeMatchers(DispatcherType.ERROR).permitAll();
          requests
              .requestMatchers(
                  paths.matcher("/actuator/health"),
                  paths.matcher(SignOut.QUESTION),
                  paths.matcher(SignIn.FAILED),
                  paths.matcher("/components/sign-in.js"),
                  paths.matcher("/components/sign-out.js"),
                  paths.matcher(SignOut.PAGE),
                  paths.matcher(SESSION_ENDED))
              .permitAll();
          requests.anyRequest().authenticated();
        });

    http.exceptionHandling(
        errors ->
            errors.defaultAuthenticationEntryPointFor(
                (request, response, cause) -> response.setStatus(expired(request).value()),
                request -> !request.getMethod().equals("GET")));
    HttpSessionRequestCache askedFor = returnToThePage();
    SignIn signIn = new SignIn(provider, askedFor);
    return http.requestCache(cache -> cache.requestCache(askedFor))
        .oauth2Login(
            login ->
                login
                    .authorizationEndpoint(start -> start.authorizationRequestResolver(signIn))
                    .successHandler(signIn)
                    .failureHandler(signIn))
        .addFilterBefore(new SignOutGuard(), LogoutFilter.class)
        .logout(logout -> logout.logoutSuccessHandler(new SignOut(provider)))
        .build();
  }

  private static void headers(HeadersConfigurer<HttpSecurity> headers) {
    headers
        .contentSecurityPolicy(policy -> policy.policyDirectives(POLICY + "; script-src 'self'"))
        .httpStrictTransportSecurity(strict -> strict.includeSubDomains(false))
        .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.NO_REFERRER))
        .crossOriginOpenerPolicy(opener -> opener.policy(CrossOriginOpenerPolicy.SAME_ORIGIN))
        .crossOriginResourcePolicy(
            resource -> resource.policy(CrossOriginResourcePolicy.SAME_ORIGIN))
        .permissionsPolicyHeader(
            permissions -> permissions.policy("camera=(), microphone=(), geolocation=()"));
  }

  /** After signing in, people return to the page, never to a request that it made. */
  private static HttpSessionRequestCache returnToThePage() {
    PathPatternRequestMatcher page =
        PathPatternRequestMatcher.withDefaults().matcher(HttpMethod.GET, "/");
    HttpSessionRequestCache cache = new HttpSessionRequestCache();
    cache.setRequestMatcher(
        request -> request.getParameter("v-r") == null && page.matches(request));
    cache.setMatchingRequestParameterName(null);
    return cache;
  }

  /**
   * A background request cannot follow a redirect. Vaadin reloads the page if a heartbeat gets a
   * 403, and watch.js if its own request gets either.
   */
  private static HttpStatus expired(HttpServletRequest request) {
    return String.valueOf(request.getQueryString()).contains("v-r=heartbeat")
        ? HttpStatus.FORBIDDEN
        : HttpStatus.UNAUTHORIZED;
  }
}
