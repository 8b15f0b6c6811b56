/**
 * Bytes to plates. {@link app.wellread.read.PlateReader}, the parser service, is the one entry
 * point.
 */
@NullMarked
package app.wellread.read;

import org.jspecify.annotations.NullMarked;
