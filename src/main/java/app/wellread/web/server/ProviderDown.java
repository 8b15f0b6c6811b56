package app.wellread.web.server;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.web.client.RestClientException;

/**
 * Says in a sentence that the sign-in provider did not answer at the start. Spring finds it through
 * spring.factories.
 */
final class ProviderDown implements FailureAnalyzer {
  /** The provider is the only other host that Wellread calls. */
  @Override
  public @Nullable FailureAnalysis analyze(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .filter(RestClientException.class::isInstance)
        .findFirst()
        .map(
            cause ->
                new FailureAnalysis(
                    "Wellread cannot start, because its sign-in provider does not answer ("
                        + String.valueOf(cause.getMessage()).lines().findFirst().orElse("")
                        + ").",
                    null,
                    cause))
        .orElse(null);
  }
}
