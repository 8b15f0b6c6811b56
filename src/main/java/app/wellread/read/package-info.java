/**
 * Bytes to plates. {@link app.wellread.read.PlateReader} is the parser service for other programs.
 * Wellread itself asks {@code read.files} what each file holds.
 */
@NullMarked
package app.wellread.read;

import org.jspecify.annotations.NullMarked;
