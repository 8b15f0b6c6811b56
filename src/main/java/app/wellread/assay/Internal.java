package app.wellread.assay;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Marks what is public only so that Wellread's own packages can reach it. It may change in any
 * release, so programs must not use it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
public @interface Internal {}
