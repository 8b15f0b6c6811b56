/** Cells of text to reports, grids of intensities, templates and the user's own tables. */
@Internal
@NullMarked
package app.wellread.read.report;

import app.wellread.assay.Internal;
import org.jspecify.annotations.NullMarked;
