/** The container of a project, and the reports and images in its database. */
@Internal
@NullMarked
package app.wellread.read.project;

import app.wellread.assay.Internal;
import org.jspecify.annotations.NullMarked;
