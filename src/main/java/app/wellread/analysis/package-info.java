/** Pure functions of a study. {@code StudyAnalysis} is the way in, and each stage has a package. */
@NullMarked
package app.wellread.analysis;

import org.jspecify.annotations.NullMarked;
