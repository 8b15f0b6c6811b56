/** The server around the screens: security, headers, error handling and start-up. */
@NullMarked
package app.wellread.web.server;

import org.jspecify.annotations.NullMarked;
