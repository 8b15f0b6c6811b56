/** Lays the user's edits over a report, to give the groups and wells that are judged. */
@NullMarked
package app.wellread.analysis.edits;

import org.jspecify.annotations.NullMarked;
