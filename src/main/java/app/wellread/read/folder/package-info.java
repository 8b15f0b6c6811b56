/** Many files at once: folders and zips, and which of their files are one plate. */
@Internal
@NullMarked
package app.wellread.read.folder;

import app.wellread.assay.Internal;
import org.jspecify.annotations.NullMarked;
