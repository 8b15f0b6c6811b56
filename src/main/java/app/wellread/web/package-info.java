/** The web app: Vaadin views on Spring Boot, in a package for each screen. */
@NullMarked
package app.wellread.web;

import org.jspecify.annotations.NullMarked;
