/** Wellread opens Q-View multiplex ELISA projects in a browser and on the command line. */
@NullMarked
package app.wellread;

import org.jspecify.annotations.NullMarked;
