package app.wellread.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import app.wellread.read.folder.Digest;
import app.wellread.read.saved.SavedFiles;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.SimulatedPlate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What is kept comes back as it was, takes little room, and shows any damage. The oracle is the
 * Wellread file of the same study.
 */
class LibraryTest {
  @TempDir Path folder;
  private Library library;

  @BeforeEach
  void create() throws IOException {
    library = Library.create(folder.resolve("a lab?"), Library.USUAL_CAP);
  }

  @AfterEach
  void close() throws IOException {
    library.close();
  }

  private static String file(Study study) throws IOException {
    return new String(SavedFiles.write(study).orElseThrow(), UTF_8);
  }

  private Library.Step step(Study before, Study after) {
    return new Library.Step("A step", "AB", before, new StudyAnalysis(after), library.originals());
  }

  private KeptStudy addFile(Library to, String report) throws IOException {
    Path file = Files.writeString(folder.resolve("p.csv"), report);
    InputFile input = new InputFile("p.csv", Digest.of(file));
    try (Originals originals = to.originals()) {
      originals.add(input, file);
      return to.add(
          "Mine",
          new Library.Step(
              "Added",
              "",
              Study.EMPTY,
              Fixtures.analysis(Fixtures.plate(file).withFiles(List.of(input))),
              originals));
    }
  }

  private List<Path> filesIn(String part) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("a lab?").resolve(part))) {
      return files.toList();
    }
  }

  @Test
  void everyStepOfAHistoryComesBack() throws IOException {
    Study two =
        Study.of(MadeUpPlate.clean().group("S", "9", "81").plate().named("a"))
            .add(MadeUpPlate.clean().group("T", "5").plate().named("b"));
    Study edited = Fixtures.withEdits(two, "action,plate,wells\nexclude,a,A3\n".getBytes(UTF_8));
    Study other = edited.without("b").add(MadeUpPlate.clean().group("U", "7").plate().named("b"));
    List<Study> states =
        List.of(
            two,
            edited,
            edited.with(edited.finalOptions().with(FinalOptions.Below.HALF)),
            edited.without("b"),
            other,
            two);
    KeptStudy kept = library.add("Mine", step(Study.EMPTY, two));
    for (int i = 1; i < states.size(); i++) {
      kept = library.save(kept, step(states.get(i - 1), states.get(i)));
    }
    List<KeptStudy> history = library.history(kept.id());
    assertThat(history).hasSameSizeAs(states);
    for (int i = 0; i < states.size(); i++) {
      assertThat(file(library.read(history.get(i)))).isEqualTo(file(states.get(i)));
    }
    assertThat(library.list()).containsExactly(kept);
  }

  @Test
  void aStepOnAStateThatIsNoLongerTheLastIsRefused() throws IOException {
    Study study = Study.of(MadeUpPlate.clean().plate());
    KeptStudy first = library.add("Mine", step(Study.EMPTY, study));
    library.save(first, step(study, study));
    assertThatThrownBy(() -> library.save(first, step(study, study)))
        .hasMessageContaining("has been changed meanwhile");
  }

  @Test
  void anEditAddsNoCopyOfAnyReport() throws IOException {
    Study study =
        Study.of(Fixtures.plate(new SimulatedPlate(1).report()).named("a"))
            .add(Fixtures.plate(new SimulatedPlate(2).report()).named("b"));
    KeptStudy kept = library.add("Mine", step(Study.EMPTY, study));
    library.save(
        kept,
        step(
            study,
            Fixtures.withEdits(study, "action,plate,wells\nexclude,a,C3\n".getBytes(UTF_8))));
    try (Sql sql = Schema.open(folder.resolve("a lab?"))) {
      assertThat(sql.texts("SELECT slot FROM part WHERE step = 2")).containsExactly("work on a");
    }
  }

  @Test
  void aFileIsStoredOnceUnderItsHashAndAChangeToItShows() throws IOException {
    String report = MadeUpPlate.clean().text();
    addFile(library, report);
    addFile(library, report);
    assertThat(filesIn("files"))
        .singleElement()
        .satisfies(
            file ->
                assertThat(file).hasContent(report).hasFileName(Digest.of(report.getBytes(UTF_8))));
    assertThat(library.check()).isEmpty();
    Files.writeString(filesIn("files").get(0), "other");
    assertThat(library.check()).singleElement().asString().endsWith("has been changed.");
    assertThatThrownBy(() -> library.backUp(folder.resolve("copy")))
        .hasMessageContaining("No backup was made");
    assertThatThrownBy(() -> Library.open(folder.resolve("copy")))
        .hasMessageContaining("There is no library");
    Files.delete(filesIn("files").get(0));
    assertThat(library.check()).singleElement().asString().endsWith("is missing.");
  }

  @Test
  void aChangedPartShowsAndIsNeverRead() throws IOException {
    KeptStudy kept = addFile(library, MadeUpPlate.clean().text());
    try (Sql sql = Schema.open(folder.resolve("a lab?"))) {
      sql.run(
          "UPDATE part SET body = (SELECT body FROM part WHERE slot = 'order') WHERE slot ="
              + " 'study'");
    }
    assertThat(library.check()).contains("Step 1 of the study " + kept.id() + " is damaged.");
    assertThatThrownBy(() -> library.read(kept)).hasMessageContaining("is damaged");
  }

  @Test
  void pastItsCapNothingChanges() throws IOException {
    try (Library small = Library.create(folder.resolve("a lab?"), 60_000)) {
      assertThatThrownBy(() -> addFile(small, new SimulatedPlate(1).report()))
          .hasMessageContaining("past its limit");
    }
    assertThat(library.list()).isEmpty();
    assertThat(filesIn("files")).isEmpty();
    assertThat(filesIn("incoming")).isEmpty();
  }

  /** SQLite answers a limit on its pages as it does a full disk. */
  @Test
  void aFullDiskIsNamedAndDamagesNothing() throws IOException {
    addFile(library, MadeUpPlate.clean().text());
    try (Sql sql = Schema.open(folder.resolve("a lab?"))) {
      sql.run("PRAGMA max_page_count = 1");
      assertThatThrownBy(
              () ->
                  sql.writing(
                      () -> {
                        sql.run("DELETE FROM study_file");
                        sql.run("INSERT INTO study VALUES ('x', hex(randomblob(99999)))");
                        return 0;
                      }))
          .hasMessageContaining("may be full");
      assertThat(sql.writing(() -> sql.number("SELECT count(*) FROM study_file"))).isEqualTo(1);
    }
    assertThat(library.check()).isEmpty();
  }

  @Test
  void oneFromANewerReleaseIsRefused() throws IOException {
    try (Sql sql = Schema.open(folder.resolve("a lab?"))) {
      sql.run("PRAGMA user_version = 2");
    }
    assertThatThrownBy(() -> Library.create(folder.resolve("a lab?"), Library.USUAL_CAP))
        .hasMessageContaining("from a newer Wellread");
  }
}
