/** The Plate tab: the wells, their readings, and the template check. */
@NullMarked
package app.wellread.web.plate;

import org.jspecify.annotations.NullMarked;
