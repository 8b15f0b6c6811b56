package app.wellread.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.image.ImageSource;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** The library's own housekeeping: its folders, its check, and what a crash leaves behind. */
class UpkeepTest extends InLibrary {
  private static final String REPORT = MadeUpPlate.clean().group("S", "9").text();

  @Test
  void itsFoldersArePrivateAndItsLogIsWrittenAhead() throws IOException {
    assertThat(mine.list()).isEmpty();
    assertThat(library.sql().texts("PRAGMA journal_mode")).containsExactly("wal");
    assertThat(library.sql().writing(() -> library.sql().number("PRAGMA fullfsync"))).isEqualTo(1);
    Assumptions.assumeTrue(home.getFileSystem().supportedFileAttributeViews().contains("posix"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(home.resolve("files"))))
        .isEqualTo("rwx------");
  }

  @Test
  void closingFoldsTheLogIntoTheDatabase() throws IOException {
    addFile(mine, REPORT);
    assertThat(mine.list()).hasSize(1);
    assertThat(home.resolve("library.db-wal")).exists();
    library.close();
    assertThat(home.resolve("library.db-wal")).doesNotExist();
  }

  @Test
  void aServerHoldsItsLibraryUntilItIsClosed() throws IOException {
    Library served = Library.serve(home, Library.USUAL_CAP);
    try (FileChannel lock =
        FileChannel.open(home.resolve(Library.SERVER_LOCK), StandardOpenOption.WRITE)) {
      assertThatThrownBy(lock::tryLock).isInstanceOf(OverlappingFileLockException.class);
      served.close();
      assertThat(lock.tryLock()).isNotNull();
    }
  }

  @Test
  void aFileThatACrashLeftOnItsWayInGoesAfterADay() throws IOException {
    Path left = Files.createFile(home.resolve("incoming/file-1.tmp"));
    library.tidy(Instant.now().plus(Duration.ofHours(23)));
    assertThat(left).exists();
    library.tidy(Instant.now().plus(Duration.ofHours(25)));
    assertThat(left).doesNotExist();
  }

  @Test
  void filesThatWereFrozenButNotSignedLeaveNothing() throws IOException {
    Frozen frozen =
        Frozen.of(
            library,
            Fixtures.analysis(Fixtures.plate(REPORT)),
            addFile(mine, REPORT).signedBy("X"),
            ImageSource.NONE);
    assertThat(filesIn("incoming")).hasSize(4);
    frozen.close();
    assertThat(filesIn("incoming")).isEmpty();
  }

  @Test
  void aFileThatWillNotGoStopsNeitherTheOthersNorTheWipingOfRows() throws IOException {
    KeptStudy kept = addFile(mine, REPORT);
    // A folder that is not empty stands for a file that another program has open.
    Path stuck = home.resolve("files/" + "0".repeat(64));
    Files.createDirectories(stuck.resolve("held"));
    mine.bin().put(kept);
    assertThat(mine.bin().erase(kept.id())).isEqualTo(1);
    assertThat(filesIn("files")).containsExactly(stuck);
    assertThat(home.resolve("library.db-wal")).isEmptyFile();
  }

  @Test
  void aSoundOriginalIsNotReplacedAndADamagedOneIs() throws IOException {
    addFile(mine, REPORT);
    Path original = filesIn("files").get(0);
    Files.setLastModifiedTime(original, FileTime.fromMillis(0));
    addFile(mine, REPORT);
    assertThat(Files.getLastModifiedTime(original).toMillis()).isZero();
    Files.writeString(original, "other");
    addFile(mine, REPORT);
    assertThat(original).hasContent(REPORT);
    assertThat(filesIn("incoming")).isEmpty();
  }

  @Test
  void aNetworkSharesAddressHasNoHost() {
    assertThat(Connections.address(URI.create("file://nas/share/a%20lab/library.db")))
        .isEqualTo("file:////nas/share/a%20lab/library.db");
    assertThat(Connections.address(URI.create("file:///C:/lab/library.db")))
        .isEqualTo("file:///C:/lab/library.db");
  }

  @Test
  void theCheckFindsRowsWithoutAStudyAndAStudyWithoutItsParts() throws IOException {
    KeptStudy kept = addFile(mine, REPORT);
    library.sql().run("PRAGMA foreign_keys = OFF");
    library.sql().run("UPDATE plate SET study = 'gone'");
    library.sql().run("DELETE FROM part");
    assertThat(library.check())
        .contains("The table plate has rows that belong to nothing.")
        .anyMatch(line -> line.startsWith("The study “Mine” (" + kept.id() + ") does not open."));
  }

  @Test
  void aStudyIsPrivateUntilItIsSharedIfItHasAnOwner() throws IOException {
    KeptStudy kept = addFile(mine, REPORT);
    assertThat(kept.isPrivate()).isTrue();
    assertThat(library.of(COLLEAGUE).has(kept.id())).isFalse();
    KeptStudy shared = mine.writer().share(kept, true);
    assertThat(shared.isPrivate()).isFalse();
    assertThat(shared.step().title()).isEqualTo("Shared it with the lab");
    assertThat(library.of(COLLEAGUE).has(kept.id())).isTrue();
    assertThat(addFile(library.of(Person.ADMIN), REPORT).isPrivate()).isFalse();
  }

  @Test
  void aNameMayBeAsLongAsItsLimitAndNoLonger() throws IOException {
    String longest = "n".repeat(KeptStudy.LONGEST_NAME);
    KeptStudy renamed = mine.writer().rename(addFile(mine, REPORT), longest);
    assertThat(renamed.name()).isEqualTo(longest);
    assertThatThrownBy(() -> mine.writer().rename(renamed, longest + "n"))
        .isInstanceOf(IOException.class);
  }
}
