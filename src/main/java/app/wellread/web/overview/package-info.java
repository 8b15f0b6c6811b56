/** The Overview tab: what is on the plate, and whether it worked. */
@NullMarked
package app.wellread.web.overview;

import org.jspecify.annotations.NullMarked;
