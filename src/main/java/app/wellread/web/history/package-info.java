/** The snapshot of what is open, with its steps for Undo and what has been saved. */
@NullMarked
package app.wellread.web.history;

import org.jspecify.annotations.NullMarked;
