/** Workbooks to cells of text. */
@Internal
@NullMarked
package app.wellread.read.sheet;

import app.wellread.assay.Internal;
import org.jspecify.annotations.NullMarked;
