/** The commands. They share the parser service, the tables and the writers with the web app. */
@NullMarked
package app.wellread.cli;

import org.jspecify.annotations.NullMarked;
