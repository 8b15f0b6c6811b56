/** What a page has in focus. None of it is saved. */
@NullMarked
package app.wellread.web.view;

import org.jspecify.annotations.NullMarked;
