package app.wellread.web;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.support.Chromium;
import app.wellread.support.Server;
import app.wellread.support.Technician;
import com.microsoft.playwright.BrowserContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One server and one browser for a class of tests, and a new visitor for each test. */
abstract class InBrowser {
  @TempDir static Path folder;
  static Chromium chromium;
  static Server server;

  BrowserContext visitor;
  Technician user;

  static void start(String... settings) throws IOException {
    chromium = new Chromium();
    server = new Server(folder, settings);
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(chromium).ifPresent(Chromium::close);
    Optional.ofNullable(server).ifPresent(Server::close);
  }

  @BeforeEach
  void arrive() {
    visitor = chromium.visitor();
    user = new Technician(visitor, server.url());
  }

  @AfterEach
  void leave() {
    visitor.close();
    assertThat(user.problems()).isEmpty();
    assertThat(server.log()).doesNotContain("ERROR");
  }

  static Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
