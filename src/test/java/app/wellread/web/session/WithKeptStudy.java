package app.wellread.web.session;

import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Study;
import app.wellread.library.Person;
import app.wellread.library.Studies;
import app.wellread.support.BrowserTab;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Settings;
import app.wellread.support.Threads;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.state.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A server with a library, and a study in it that two browsers have open. The first is editing. */
abstract class WithKeptStudy {
  @TempDir Path folder;
  ServerResources resources;
  BrowserTab first;
  BrowserTab second;
  String studyId;

  @BeforeEach
  void keepAStudy() throws IOException {
    startServer();
    first = new BrowserTab(resources).drop("p0.csv", report(0));
    assertThat(first.library().keep("Ours", true)).isEqualTo(Outcome.APPLIED);
    studyId = first.workspace().key();
    second = reader();
  }

  @AfterEach
  void stopServer() throws IOException {
    resources.close();
  }

  void startServer(String... settings) throws IOException {
    List<String> all = new ArrayList<>(List.of(settings));
    all.add("library-dir=" + folder.resolve("library"));
    resources = Settings.resources(folder.resolve("storage"), all.toArray(String[]::new));
  }

  void restart(String... settings) throws IOException {
    stopServer();
    startServer(settings);
    first = reader();
    second = reader();
  }

  /** Another browser, which opens the study. */
  BrowserTab reader() throws IOException {
    BrowserTab tab = new BrowserTab(resources);
    assertThat(tab.library().open(studyId)).isEqualTo(Outcome.APPLIED);
    return tab;
  }

  /** Each number gives another plate. */
  static String report(int number) {
    return MadeUpPlate.clean().field("Plate: " + number).group("S" + number, "9", "10").text();
  }

  /** The study as the disk has it. */
  Study stored() throws IOException {
    Studies studies = resources.library().orElseThrow().of(Person.ADMIN);
    return studies.read(studies.find(studyId));
  }

  /** Holds up every write to the study until the latch is opened. */
  CountDownLatch holdWrites() {
    CountDownLatch release = new CountDownLatch(1);
    resources.library().orElseThrow().shared(studyId).queue().add(() -> Threads.await(release));
    return release;
  }

  /** Makes the database refuse every further step, or take them again. */
  void setSavesFailing(boolean failing) throws SQLException {
    try (Connection database =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("library/library.db"));
        Statement statement = database.createStatement()) {
      statement.execute(
          failing
              ? "CREATE TRIGGER IF NOT EXISTS failing BEFORE INSERT ON step BEGIN SELECT"
                  + " RAISE(ABORT, 'simulated'); END"
              : "DROP TRIGGER IF EXISTS failing");
    }
  }
}
