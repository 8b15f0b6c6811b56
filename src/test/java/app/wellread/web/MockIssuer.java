package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** An OpenID Connect provider on loopback that signs everyone in without asking. */
final class MockIssuer implements AutoCloseable {
  private final HttpServer http =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final RSAKey key = new RSAKeyGenerator(2048).keyID("key").generate();

  private volatile String signedOut = "";
  private volatile String challenge = "";
  private volatile String subject = "simulated-user";

  MockIssuer() throws IOException, JOSEException {
    http.createContext(
        "/.well-known/openid-configuration",
        exchange ->
            json(
                exchange,
                Map.of(
                    "issuer",
                    url(),
                    "authorization_endpoint",
                    url() + "/authorize",
                    "token_endpoint",
                    url() + "/token",
                    "end_session_endpoint",
                    url() + "/logout",
                    "jwks_uri",
                    url() + "/keys",
                    "subject_types_supported",
                    List.of("public"))));
    http.createContext(
        "/keys", exchange -> json(exchange, new JWKSet(key.toPublicJWK()).toJSONObject()));
    http.createContext(
        "/authorize",
        exchange -> {
          Map<String, List<String>> query =
              URLUtils.parseParameters(exchange.getRequestURI().getRawQuery());
          challenge =
              query.get("code_challenge_method") + " " + query.containsKey("code_challenge");
          // The code is the nonce, so that the token can be made without keeping anything.
          exchange
              .getResponseHeaders()
              .add(
                  "Location",
                  query.get("redirect_uri").get(0)
                      + "?"
                      + URLUtils.serializeParameters(
                          Map.of("code", query.get("nonce"), "state", query.get("state"))));
          exchange.sendResponseHeaders(302, -1);
          exchange.close();
        });
    http.createContext(
        "/token",
        exchange ->
            json(
                exchange,
                Map.of(
                    "access_token",
                    "simulated",
                    "token_type",
                    "Bearer",
                    "id_token",
                    token(
                        URLUtils.parseParameters(
                                new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                            .get("code")
                            .get(0)))));
    http.createContext(
        "/logout",
        exchange -> {
          // A slow provider, so that a page that is still open sends a heartbeat meanwhile.
          LockSupport.parkNanos(Duration.ofSeconds(3).toNanos());
          Map<String, List<String>> query =
              URLUtils.parseParameters(exchange.getRequestURI().getRawQuery());
          signedOut =
              query.containsKey("id_token_hint")
                  ? "token"
                  : "client " + query.get("client_id").get(0);
          exchange
              .getResponseHeaders()
              .add("Location", query.get("post_logout_redirect_uri").get(0));
          exchange.sendResponseHeaders(302, -1);
          exchange.close();
        });
    http.start();
  }

  /** Whoever signs in next has this subject. Everybody has the same name. */
  void next(String other) {
    subject = other;
  }

  /** What the last request to sign out was made with. */
  String signedOut() {
    return signedOut;
  }

  /** How the last request to sign in used PKCE. */
  String challenge() {
    return challenge;
  }

  String url() {
    return "http://127.0.0.1:" + http.getAddress().getPort();
  }

  private String token(String nonce) throws IOException {
    long now = Instant.now().getEpochSecond();
    SignedJWT token =
        new SignedJWT(
            new JWSHeader.Builder(JWSAlgorithm.RS256).keyID("key").build(),
            new JWTClaimsSet.Builder()
                .issuer(url())
                .subject(subject)
                .audience("wellread")
                .claim("name", "Simulated user")
                .claim("nonce", nonce)
                .claim("iat", now)
                .claim("exp", now + 600)
                .build());
    try {
      token.sign(new RSASSASigner(key));
    } catch (JOSEException e) {
      throw new IOException(e);
    }
    return token.serialize();
  }

  private static void json(HttpExchange exchange, Map<String, ?> body) throws IOException {
    exchange.getResponseHeaders().add("Content-Type", "application/json");
    exchange.sendResponseHeaders(200, 0);
    new ObjectMapper().writeValue(exchange.getResponseBody(), body);
  }

  @Override
  public void close() {
    http.stop(0);
  }
}
