/**
 * The one way in: {@link app.wellread.intake.StudyAssembler} makes a study of the files that were
 * given, and {@link app.wellread.intake.StudyChange} carries a step over to another state of it.
 */
@NullMarked
package app.wellread.intake;

import org.jspecify.annotations.NullMarked;
