/** Finds the files in a folder or a zip, and tells what each one holds. */
@Internal
@NullMarked
package app.wellread.read.files;

import app.wellread.assay.Internal;
import org.jspecify.annotations.NullMarked;
