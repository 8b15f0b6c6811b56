/** The Tables tab. */
@NullMarked
package app.wellread.web.tables;

import org.jspecify.annotations.NullMarked;
