/** What each visitor has open, and the disk, memory and processor time that this may take. */
@NullMarked
package app.wellread.web.session;

import org.jspecify.annotations.NullMarked;
