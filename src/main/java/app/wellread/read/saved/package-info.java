/** The Wellread file, whose one definition serves both reading and writing. */
@Internal
@NullMarked
package app.wellread.read.saved;

import app.wellread.assay.Internal;
import org.jspecify.annotations.NullMarked;
