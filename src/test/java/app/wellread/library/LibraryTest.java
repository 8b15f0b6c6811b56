package app.wellread.library;

import static app.wellread.support.Fixtures.edited;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.assay.FinalOptions;
import app.wellread.assay.SampleSheet;
import app.wellread.assay.Study;
import app.wellread.read.files.Digest;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.SimulatedPlate;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * What is kept comes back as it was, takes little room, and shows any damage. The oracle is the
 * Wellread file of the same study.
 */
class LibraryTest extends InLibrary {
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
    KeptStudy kept = add(two);
    for (int i = 1; i < states.size(); i++) {
      kept = mine.writer().save(kept, change(states.get(i - 1), states.get(i)));
    }
    List<KeptStep> history = mine.history(kept.id());
    assertThat(history).hasSameSizeAs(states);
    for (int i = 0; i < states.size(); i++) {
      assertThat(file(mine.read(kept.at(history.get(i))))).isEqualTo(file(states.get(i)));
    }
    assertThat(mine.list()).containsExactly(kept);
  }

  @Test
  void aStepOnAStateThatIsNoLongerTheLastIsRefusedAndWhatChangesNothingIsNoStep()
      throws IOException {
    Study study = Study.of(MadeUpPlate.clean().plate());
    KeptStudy first = add(study);
    assertThat(mine.writer().save(first, change(Study.EMPTY, study))).isEqualTo(first);
    mine.writer().save(first, change(study, edited(study, "action\nreject\n")));
    assertThatThrownBy(() -> mine.writer().save(first, change(study, study)))
        .hasMessage("Owner has changed the study meanwhile.");
  }

  @Test
  void anOptionAddsNoCopyOfTheSampleSheet() throws IOException {
    Study bare = Study.of(MadeUpPlate.clean().group("S", "9").plate());
    Study study =
        bare.with(
            bare.finalOptions()
                .withSamples(
                    new SampleSheet(
                        "s.csv",
                        List.of("ID", "Arm"),
                        List.of(List.of("S", "A")),
                        0,
                        false,
                        Set.of(SampleSheet.Answer.SAME_ID_JOINED),
                        List.of()),
                    null));
    Study next = study.with(study.finalOptions().with(FinalOptions.Below.HALF));
    KeptStudy kept = mine.writer().save(add(study), change(study, next));
    assertThat(library.sql().texts("SELECT slot FROM part WHERE step = 2"))
        .containsExactly("study");
    assertThat(file(mine.read(kept))).isEqualTo(file(next));
  }

  @Test
  void anEditAddsNoCopyOfAnyReport() throws IOException {
    Study study =
        Study.of(Fixtures.plate(new SimulatedPlate(1).report()).named("a"))
            .add(Fixtures.plate(new SimulatedPlate(2).report()).named("b"));
    KeptStudy kept = add(study);
    mine.writer()
        .save(
            kept,
            change(
                study,
                Fixtures.withEdits(study, "action,plate,wells\nexclude,a,C3\n".getBytes(UTF_8))));
    try (Sql sql = Schema.CURRENT.open(home)) {
      assertThat(sql.texts("SELECT slot FROM part WHERE step = 2")).containsExactly("work on a");
    }
  }

  @Test
  void aFileIsStoredOnceUnderItsHashAndAChangeToItShows() throws IOException {
    String report = MadeUpPlate.clean().text();
    addFile(mine, report);
    addFile(mine, report);
    assertThat(filesIn("files"))
        .singleElement()
        .satisfies(
            file ->
                assertThat(file).hasContent(report).hasFileName(Digest.of(report.getBytes(UTF_8))));
    assertThat(library.check()).isEmpty();
    Files.writeString(filesIn("files").get(0), "other");
    assertThat(library.check()).singleElement().asString().contains("has been changed.");
    assertThat(library.backUp(folder.resolve("copy"))).isEqualTo(library.check());
    Files.delete(filesIn("files").get(0));
    assertThat(library.check()).singleElement().asString().contains("is missing.");
  }

  @Test
  void aChangedPartShowsAndIsNeverRead() throws IOException {
    KeptStudy kept = addFile(mine, MadeUpPlate.clean().text());
    try (Sql sql = Schema.CURRENT.open(home)) {
      sql.run(
          "UPDATE part SET body = (SELECT body FROM part WHERE slot = 'order') WHERE slot ="
              + " 'study'");
    }
    assertThat(library.check()).contains("Step 1 of the study " + kept.id() + " is damaged.");
    assertThatThrownBy(() -> mine.read(kept)).hasMessageContaining("is damaged");
  }

  @Test
  void pastItsCapNothingChanges() throws IOException {
    try (Library small = Library.create(home, 60_000)) {
      assertThatThrownBy(() -> addFile(small.of(OWNER), new SimulatedPlate(1).report()))
          .hasMessageContaining("reached its limit");
    }
    assertThat(mine.list()).isEmpty();
    assertThat(filesIn("files")).isEmpty();
    assertThat(filesIn("incoming")).isEmpty();
  }

  /** SQLite answers a limit on its pages as it does a full disk. */
  @Test
  void aFullDiskIsNamedAndDamagesNothing() throws IOException {
    addFile(mine, MadeUpPlate.clean().text());
    try (Sql sql = Schema.CURRENT.open(home)) {
      sql.run("PRAGMA max_page_count = 1");
      assertThatThrownBy(
              () ->
                  sql.writing(
                      () -> {
                        sql.run("DELETE FROM study_file");
                        sql.run("UPDATE study SET name = hex(randomblob(99999))");
                        return 0;
                      }))
          .hasMessageContaining("may be full");
      assertThat(sql.writing(() -> sql.number("SELECT count(*) FROM study_file"))).isEqualTo(1);
    }
    assertThat(library.check()).isEmpty();
  }

  @Test
  void oneFromANewerReleaseIsRefused() throws IOException {
    try (Sql sql = Schema.CURRENT.open(home)) {
      sql.run("UPDATE flyway_schema_history SET version = '2'");
    }
    assertThatThrownBy(() -> Library.create(home, Library.USUAL_CAP))
        .hasMessageContaining("from a newer Wellread");
  }
}
