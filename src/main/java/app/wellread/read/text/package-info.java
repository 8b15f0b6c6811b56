/** Text as people save it: its encoding, its delimiter and its decimal mark. */
@Internal
@NullMarked
package app.wellread.read.text;

import app.wellread.assay.Internal;
import org.jspecify.annotations.NullMarked;
