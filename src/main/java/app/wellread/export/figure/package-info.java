/** Draws chart records with Java 2D, as PNG, SVG and PDF, and lays out the plate report. */
@NullMarked
package app.wellread.export.figure;

import org.jspecify.annotations.NullMarked;
