/** The final sheet: best values with their stand-ins, beside the lab's own columns. */
@NullMarked
package app.wellread.analysis.sheet;

import org.jspecify.annotations.NullMarked;
