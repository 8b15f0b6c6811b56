/** Pure functions of plates: results, quality checks, standard curves and studies. */
@NullMarked
package app.wellread.analysis;

import org.jspecify.annotations.NullMarked;
