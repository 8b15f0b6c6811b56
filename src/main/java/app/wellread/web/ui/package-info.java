/**
 * The parts that several screens are built from. All of them put users' text on the page as text.
 */
@NullMarked
package app.wellread.web.ui;

import org.jspecify.annotations.NullMarked;
