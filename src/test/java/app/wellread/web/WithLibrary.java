package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.library.Person;
import app.wellread.table.TableName;
import app.wellread.web.session.Visitor;
import com.github.mvysny.fakeservlet.FakeRequest;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** A mock server with a library, and several people who use it. */
abstract class WithLibrary extends Browserless {
  Path home;

  @BeforeEach
  void turnItOn() throws IOException {
    home = folder.resolve("library");
    restart();
  }

  @Override
  void restart(String... settings) throws IOException {
    super.restart(
        Stream.concat(Stream.of("library-dir=" + home), Arrays.stream(settings))
            .toArray(String[]::new));
  }

  /** Somebody in another browser, who is signed in unless the name is empty. */
  PageUser visitor(String name, String query) {
    ((FakeRequest) VaadinServletRequest.getCurrent().getRequest())
        .setUserPrincipalInt(name.isEmpty() ? null : () -> name);
    VaadinSession.getCurrent().setAttribute(Visitor.class, null);
    return new PageUser(resources, query);
  }

  static PageUser keep(PageUser user, String name) {
    return user.press("Keep on this server").type("Name of the study", name).press("Keep");
  }

  static PageUser exclude(PageUser user) {
    return user.overview().decide("Exclude A3");
  }

  static String address(PageUser user) {
    return "?study=" + user.workspace().key();
  }

  /** Lets the page ask what is new, as it does every few seconds. */
  static PageUser watch(PageUser user) {
    assertThat(user.watch()).as("there is news").isTrue();
    return user;
  }

  static List<String> edits(PageUser user) {
    return user.table(TableName.EDITS, "action", "wells");
  }

  List<String> history(PageUser user) throws IOException {
    return resources
        .library()
        .orElseThrow()
        .of(Person.ADMIN)
        .history(user.workspace().key())
        .stream()
        .map(step -> step.by() + ": " + step.title())
        .toList();
  }
}
