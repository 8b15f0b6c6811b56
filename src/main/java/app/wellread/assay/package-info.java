/** The immutable records of a plate: wells, analytes, groups, readings, templates and findings. */
@NullMarked
package app.wellread.assay;

import org.jspecify.annotations.NullMarked;
