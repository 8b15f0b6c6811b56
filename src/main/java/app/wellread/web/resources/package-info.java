/** The disk, memory and processor time that all visitors share, and the server's settings. */
@NullMarked
package app.wellread.web.resources;

import org.jspecify.annotations.NullMarked;
