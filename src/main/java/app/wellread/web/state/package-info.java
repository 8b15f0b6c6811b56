/**
 * The immutable state of a browser tab, and the commands that change it. Nothing here waits or
 * writes.
 */
@NullMarked
package app.wellread.web.state;

import org.jspecify.annotations.NullMarked;
