package app.wellread.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import app.wellread.image.ImageSource;
import app.wellread.intake.FileUse;
import app.wellread.read.files.Digest;
import app.wellread.read.saved.SavedFiles;
import app.wellread.support.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A new library for each test. */
abstract class InLibrary {
  static final Person OWNER = new Person("provider 1", "Owner");
  static final Person COLLEAGUE = new Person("provider 2", "Owner");

  @TempDir Path folder;
  Path home;
  Library library;
  Studies mine;

  @BeforeEach
  void create() throws IOException {
    home = folder.resolve("a lab?");
    library = Library.create(home, Library.USUAL_CAP);
    mine = library.of(OWNER);
  }

  @AfterEach
  void close() throws IOException {
    library.close();
  }

  static String file(Study study) throws IOException {
    return new String(SavedFiles.write(study, Instant.EPOCH).orElseThrow(), UTF_8);
  }

  static Study edited(Study study, String edits) throws IOException {
    return Fixtures.withEdits(study, edits.getBytes(UTF_8));
  }

  Change change(Study before, Study after) {
    return new Change("A step", before, new StudyAnalysis(after), library.originals());
  }

  KeptStudy add(Study study) throws IOException {
    return mine.writer().add("Mine", false, change(Study.EMPTY, study));
  }

  KeptStudy signOff(KeptStudy kept, Study study, String by) throws IOException {
    try (Frozen frozen =
        Frozen.of(library, new StudyAnalysis(study), kept.signedBy(by), ImageSource.NONE)) {
      return mine.writer().signOff(kept, frozen);
    }
  }

  /** Keeps a report with its file. */
  KeptStudy addFile(Studies to, String report) throws IOException {
    Path file = Files.writeString(folder.resolve("p.csv"), report);
    InputFile input = new InputFile("p.csv", Digest.of(file));
    try (Originals originals = to.library().originals()) {
      originals.add(input, file, FileUse.OTHER);
      return to.writer()
          .add(
              "Mine",
              false,
              new Change(
                  "Added",
                  Study.EMPTY,
                  Fixtures.analysis(Fixtures.plate(file).withFiles(List.of(input))),
                  originals));
    }
  }

  List<Path> filesIn(String part) throws IOException {
    try (Stream<Path> files = Files.list(home.resolve(part))) {
      return files.toList();
    }
  }
}
