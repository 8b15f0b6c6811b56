/** Which of the files that were given are one plate, and how they compare. */
@Internal
@NullMarked
package app.wellread.read.folder;

import app.wellread.assay.Internal;
import org.jspecify.annotations.NullMarked;
