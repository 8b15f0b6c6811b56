/** The screen that goes through the doubts one at a time. */
@NullMarked
package app.wellread.web.review;

import org.jspecify.annotations.NullMarked;
