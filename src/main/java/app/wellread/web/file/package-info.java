/** The File tab: the report history, the images and the embedded database. */
@NullMarked
package app.wellread.web.file;

import org.jspecify.annotations.NullMarked;
