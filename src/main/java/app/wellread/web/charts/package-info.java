/** The Charts tab. */
@NullMarked
package app.wellread.web.charts;

import org.jspecify.annotations.NullMarked;
