/**
 * A read-only reader of H2's page store. It knows nothing of assays and runs nothing that it reads.
 */
@NullMarked
package app.wellread.h2;

import org.jspecify.annotations.NullMarked;
