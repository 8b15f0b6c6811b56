/** Who owns each tab's state, and how that state gets to the library and back. */
@NullMarked
package app.wellread.web.session;

import org.jspecify.annotations.NullMarked;
