/**
 * Finds the wells and spots in a project's images, and cuts pictures of them. An image must prove
 * its own geometry against the reported intensities. No result ever comes from here.
 */
@NullMarked
package app.wellread.image;

import org.jspecify.annotations.NullMarked;
