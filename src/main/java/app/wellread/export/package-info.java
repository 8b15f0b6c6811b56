/** Tables and charts to files. Every writer leaves its stream open. */
@NullMarked
package app.wellread.export;

import org.jspecify.annotations.NullMarked;
