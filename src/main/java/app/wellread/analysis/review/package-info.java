/** What is left to decide in a study, what each decision would give, and the next plate. */
@NullMarked
package app.wellread.analysis.review;

import org.jspecify.annotations.NullMarked;
