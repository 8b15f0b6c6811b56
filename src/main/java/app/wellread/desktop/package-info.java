/**
 * Starts Wellread as a program of one PC: once for each user, and with the browser as its window.
 */
@NullMarked
package app.wellread.desktop;

import org.jspecify.annotations.NullMarked;
