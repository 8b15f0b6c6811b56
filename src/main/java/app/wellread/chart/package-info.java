/**
 * What each figure shows, as plain records. The screen and the figure files are both drawn from
 * them.
 */
@NullMarked
package app.wellread.chart;

import org.jspecify.annotations.NullMarked;
