/** Fits standard curves, and judges how a curve reads its calibrators back. */
@NullMarked
package app.wellread.analysis.curves;

import org.jspecify.annotations.NullMarked;
