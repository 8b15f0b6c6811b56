/** Studies that are kept on disk, with their history and their original files. */
@NullMarked
package app.wellread.library;

import org.jspecify.annotations.NullMarked;
