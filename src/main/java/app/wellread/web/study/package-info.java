/** The Study tab: many plates as one. */
@NullMarked
package app.wellread.web.study;

import org.jspecify.annotations.NullMarked;
