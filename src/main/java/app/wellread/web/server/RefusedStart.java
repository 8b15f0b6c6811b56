package app.wellread.web.server;

import app.wellread.web.resources.Refusal;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/**
 * Says in a sentence, and without a stack, why the server will not start. Spring finds it through
 * spring.factories.
 */
final class RefusedStart extends AbstractFailureAnalyzer<Refusal> {
  @Override
  protected FailureAnalysis analyze(Throwable failure, Refusal cause) {
    return new FailureAnalysis(cause.getMessage(), null, cause);
  }
}
