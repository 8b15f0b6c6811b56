/** Compares runs across dilutions and plates, and chooses each sample's best value. */
@NullMarked
package app.wellread.analysis.study;

import org.jspecify.annotations.NullMarked;
