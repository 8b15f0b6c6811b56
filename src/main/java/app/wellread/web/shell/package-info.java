/** The page itself: the start screen, uploads, the header, and the tabs' frame. */
@NullMarked
package app.wellread.web.shell;

import org.jspecify.annotations.NullMarked;
