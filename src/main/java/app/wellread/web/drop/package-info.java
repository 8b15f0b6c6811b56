/** Takes uploads and examples through the importer into a workspace. */
@NullMarked
package app.wellread.web.drop;

import org.jspecify.annotations.NullMarked;
