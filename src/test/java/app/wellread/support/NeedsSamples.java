package app.wellread.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.condition.EnabledIf;

/** Tests that need the {@link ReferenceSamples}. Without those, each is counted as skipped. */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@EnabledIf(
    value = "app.wellread.support.ReferenceSamples#arePresent",
    disabledReason = "The reference samples are not here.")
public @interface NeedsSamples {}
