/** The one way in: it takes files, and gives a study and the questions that they leave open. */
@NullMarked
package app.wellread.intake;

import org.jspecify.annotations.NullMarked;
