/** What a page has in focus, and its messages. None of it is saved. */
@NullMarked
package app.wellread.web.view;

import org.jspecify.annotations.NullMarked;
