package app.wellread.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.assay.InputFile;
import app.wellread.read.files.Digest;
import app.wellread.support.MadeUpPlate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading a library without a trace, backing it up, and putting a backup in its place. */
class BackupTest extends InLibrary {
  private static final String FIRST = MadeUpPlate.clean().group("S", "9").text();
  private static final String SECOND = MadeUpPlate.clean().group("T", "9").text();

  private static Map<Path, String> contentsOf(Path folder) throws IOException {
    Map<Path, String> digests = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        digests.put(file, Digest.of(file));
      }
    }
    return digests;
  }

  private static int studiesIn(Path folder) throws IOException {
    try (Library read = Library.read(folder)) {
      return read.of(Person.ADMIN).list().size();
    }
  }

  /** The files of a library that is in use are those that a crash would leave. */
  private Path asAfterACrash() throws IOException {
    Path crashed = folder.resolve("crashed");
    PathUtils.copyDirectory(home, crashed);
    return crashed;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "closed",
        "closed, with an empty log",
        "crashed",
        "crashed, without the log's index"
      })
  void readingChangesNoByteAndSeesEveryStep(String state) throws IOException {
    addFile(mine, FIRST);
    addFile(mine, SECOND);
    if (state.startsWith("closed")) {
      library.close();
    }
    Path left = asAfterACrash();
    if (state.contains("without")) {
      Files.delete(left.resolve("library.db-shm"));
    } else if (state.contains("empty log")) {
      Files.createFile(left.resolve("library.db-wal"));
    }
    Map<Path, String> before = contentsOf(left);
    try (Library read = Library.read(left)) {
      assertThat(read.check()).isEmpty();
      assertThat(read.backUp(folder.resolve("copy"))).isEmpty();
      assertThatThrownBy(() -> read.tidy(Instant.now())).isInstanceOf(LibraryException.class);
    }
    assertThat(contentsOf(left)).isEqualTo(before);
    assertThat(studiesIn(folder.resolve("copy"))).isEqualTo(2);
  }

  @Test
  void aWriterThatComesDuringAReadWithoutLocksIsNoticedAndNoBackupIsLeft() throws IOException {
    addFile(mine, FIRST);
    library.close();
    try (Library read = Library.read(home)) {
      Files.setLastModifiedTime(home.resolve(Schema.FILE), FileTime.fromMillis(0));
      assertThatThrownBy(() -> read.backUp(folder.resolve("copy")))
          .hasMessageContaining("changed while it was being read");
    }
    assertThat(folder.resolve("copy")).doesNotExist();
  }

  @Test
  void aBackupIsPrivateAndGoesIntoAnEmptyFolderAndNoOther() throws IOException {
    addFile(mine, FIRST);
    Path empty = Files.createDirectory(folder.resolve("empty"));
    library.backUp(empty);
    assertThatThrownBy(() -> library.backUp(empty)).hasMessageContaining("not an empty folder");
    assertThatThrownBy(() -> library.backUp(folder.resolve("p.csv/copy")))
        .hasMessageContaining("Nothing can be written to " + folder.resolve("p.csv/copy"));
    assertThat(studiesIn(empty)).isEqualTo(1);
    Assumptions.assumeTrue(home.getFileSystem().supportedFileAttributeViews().contains("posix"));
    try (Stream<Path> files = Files.walk(empty)) {
      assertThat(files)
          .hasSize(4)
          .allSatisfy(
              file ->
                  assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                      .endsWith("------"));
    }
  }

  @Test
  void aMissingOriginalIsNamedAndCostsTheBackupNothingElse() throws IOException {
    KeptStudy first = addFile(mine, FIRST);
    Files.delete(filesIn("files").get(0));
    addFile(mine, SECOND);
    Path copy = folder.resolve("copy");
    assertThat(library.backUp(copy))
        .singleElement()
        .asString()
        .startsWith("The file p.csv of “Mine” (" + first.id() + ") is missing.")
        .endsWith("again mends it.");
    assertThat(studiesIn(copy)).isEqualTo(2);
    assertThat(copy.resolve("files").toFile().list()).hasSize(1);
    assertThat(Restore.of(copy, folder.resolve("new")))
        .satisfies(done -> assertThat(done.damage()).hasSize(1))
        .extracting(Restore::setAside)
        .isNull();
    Path again = Files.writeString(folder.resolve("again.csv"), FIRST);
    mine.mend(new InputFile("again.csv", Digest.of(again)), again);
    assertThat(library.check()).isEmpty();
  }

  @Test
  void aDamagedStudyIsNamedByTheBackupAndDoesNotKeepTheOthersFromBeingRestored()
      throws IOException {
    KeptStudy damaged = addFile(mine, FIRST);
    KeptStudy sound = addFile(mine, SECOND);
    zeroParts(home, damaged);
    Path copy = folder.resolve("copy");
    assertThat(library.backUp(copy)).isNotEmpty().allMatch(line -> line.contains(damaged.id()));
    assertThat(Restore.of(copy, folder.resolve("new")).damage())
        .anyMatch(
            line -> line.startsWith("The study “Mine” (" + damaged.id() + ") does not open."));
    assertThat(studiesIn(folder.resolve("new"))).isEqualTo(2);

    zeroParts(copy, sound);
    assertThatThrownBy(() -> Restore.of(copy, folder.resolve("later")))
        .hasMessageContaining("Nothing was restored")
        .hasMessageContaining(sound.id());
  }

  private static void zeroParts(Path folder, KeptStudy study) throws IOException {
    try (Sql sql = Schema.CURRENT.open(folder)) {
      sql.run("UPDATE part SET body = zeroblob(9) WHERE study = ?", study.id());
    }
  }

  @Test
  void aBackupFollowsALinkToItsFolder() throws IOException {
    addFile(mine, FIRST);
    Path share = Files.createDirectory(folder.resolve("share"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), share);
    assertThat(library.backUp(link)).isEmpty();
    assertThat(link).isSymbolicLink();
    assertThat(studiesIn(share)).isEqualTo(1);
  }

  @Test
  void filesWithoutTheirDatabaseAreNotTakenForANewLibrary() throws IOException {
    addFile(mine, FIRST);
    library.close();
    Files.move(home.resolve(Schema.FILE), folder.resolve("elsewhere.db"));
    assertThatThrownBy(() -> Library.create(home, Library.USUAL_CAP))
        .hasMessageContaining("has its files, but not its database");
    assertThat(filesIn("files")).hasSize(1);
  }

  @Test
  void aLibraryThatCannotBeSetAsideWholeStaysWhereItIs() throws IOException {
    addFile(mine, FIRST);
    library.close();
    Map<Path, String> before = contentsOf(home);
    Path aside = folder.resolve("aside");
    Files.createDirectories(aside.resolve("files"));
    assertThatThrownBy(() -> Restore.moveAllOrNone(List.of(Schema.FILE, "files"), home, aside))
        .hasMessageContaining("cannot be moved aside");
    assertThat(contentsOf(home)).isEqualTo(before);
  }

  @Test
  void aRestoreSetsTheOldLibraryAsideWithItsLog() throws IOException {
    addFile(mine, FIRST);
    library.backUp(folder.resolve("copy"));
    addFile(mine, SECOND);
    Path crashed = asAfterACrash();
    Restore done = Restore.of(folder.resolve("copy"), crashed);
    assertThat(studiesIn(done.setAside())).isEqualTo(2);
    try (Library restored = Library.create(crashed, Library.USUAL_CAP)) {
      assertThat(restored.check()).isEmpty();
      assertThat(restored.of(OWNER).list()).hasSize(1);
    }
    assertThat(crashed.toFile().list()).noneMatch(name -> name.startsWith("restoring"));
  }

  @Test
  void aRestoreIsRefusedBesideAServerFromItselfAndFromADamagedBackup() throws IOException {
    addFile(mine, FIRST);
    Path copy = folder.resolve("copy");
    library.backUp(copy);
    addFile(mine, SECOND);
    try (Library served = Library.serve(home, Library.USUAL_CAP)) {
      assertThatThrownBy(() -> Restore.of(copy, served.folder()))
          .hasMessageContaining("server is using");
    }
    assertThatThrownBy(() -> Restore.of(copy, copy)).hasMessageContaining("same folder");
    PathUtils.cleanDirectory(copy.resolve("files"));
    assertThatThrownBy(() -> Restore.of(copy, home))
        .hasMessageContaining(
            "Nothing was restored, because the backup is damaged. The file p.csv");
    assertThat(mine.list()).hasSize(2);
  }
}
