/** What each visitor has open, and the steps that change it. */
@NullMarked
package app.wellread.web.session;

import org.jspecify.annotations.NullMarked;
