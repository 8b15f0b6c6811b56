/** The screens of the server's library. None shows unless the admin has turned that on. */
@NullMarked
package app.wellread.web.library;

import org.jspecify.annotations.NullMarked;
