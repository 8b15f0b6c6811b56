/** The Curves tab: Wellread's own standard curves. */
@NullMarked
package app.wellread.web.curves;

import org.jspecify.annotations.NullMarked;
