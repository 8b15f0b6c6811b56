/** Each public table, defined once for the grids, the downloads and the command line. */
@NullMarked
package app.wellread.table;

import org.jspecify.annotations.NullMarked;
