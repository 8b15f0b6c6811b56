/** The small values and helpers that every stage of the analysis uses. */
@NullMarked
package app.wellread.analysis.common;

import org.jspecify.annotations.NullMarked;
