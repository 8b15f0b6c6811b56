/** One plate's values, the rules that doubt them, and its verdicts and statuses. */
@NullMarked
package app.wellread.analysis.plate;

import org.jspecify.annotations.NullMarked;
