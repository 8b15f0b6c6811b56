/**
 * The dialogs that make edits, and the list that takes them back. Every screen offers them from
 * here.
 */
@NullMarked
package app.wellread.web.edit;

import org.jspecify.annotations.NullMarked;
