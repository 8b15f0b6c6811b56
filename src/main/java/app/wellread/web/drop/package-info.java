/** Takes uploads and examples into a workspace. */
@NullMarked
package app.wellread.web.drop;

import org.jspecify.annotations.NullMarked;
