/** The tabs Results and Final results: samples against analytes, each value with its status. */
@NullMarked
package app.wellread.web.results;

import org.jspecify.annotations.NullMarked;
