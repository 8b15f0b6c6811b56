package app.wellread.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.assay.InputFile;
import app.wellread.assay.Study;
import app.wellread.intake.FileUse;
import app.wellread.read.files.Digest;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Server;
import app.wellread.support.Tools;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a process that writes to a library, at random moments. */
class KilledWriterIT {
  private static final int KILLS = 50;

  /**
   * Adds studies with their files and saves steps without end, and prints each once the library has
   * confirmed it.
   */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Library library = Library.create(folder.resolve("library"), Library.USUAL_CAP);
    StudyWriter writer = library.of(Person.ADMIN).writer();
    for (int round = 0; ; round++) {
      Path file =
          Files.writeString(
              folder.resolve("p.csv"),
              Fixtures.report(
                  "X (u)", "S" + args[1] + "-" + round + ",Reduced Concentration,A1,,1"));
      InputFile input = new InputFile("p.csv", Digest.of(file));
      Study study = Study.of(Fixtures.plate(file).withFiles(List.of(input)));
      Study edited = Fixtures.withEdits(study, "action\nreject\n".getBytes(UTF_8));
      Originals originals = library.originals();
      originals.add(input, file, FileUse.OTHER);
      KeptStudy kept =
          writer.add(
              "Killed",
              true,
              new Change("Added", Study.EMPTY, new StudyAnalysis(study), originals));
      System.out.println("confirmed " + kept.id() + " 1 .");
      writer.save(kept, new Change("Rejected", study, new StudyAnalysis(edited), originals));
      System.out.println("confirmed " + kept.id() + " 2 .");
    }
  }

  @Test
  void noConfirmedStepIsLostAndNothingIsDamaged(@TempDir Path folder) throws Exception {
    Random random = new Random(1);
    Path classes = folder.resolve("classes");
    Path archive = folder.resolve("classes.jsa");
    for (int kill = 0; kill < KILLS; kill++) {
      Path log = folder.resolve("log");
      Process writer =
          new ProcessBuilder(
                  Tools.java(),
                  "-XX:TieredStopAtLevel=1",
                  "-XX:+UseSerialGC",
                  kill == 0
                      ? "-XX:DumpLoadedClassList=" + classes
                      : "-XX:SharedArchiveFile=" + archive,
                  "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
                  "-Djava.io.tmpdir=" + folder,
                  "-cp",
                  "target/wellread.jar" + File.pathSeparator + "target/test-classes",
                  KilledWriterIT.class.getName(),
                  folder.toString(),
                  Integer.toString(kill))
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      Server.await("the first step", () -> !confirmed(log).isEmpty() || !writer.isAlive());
      LockSupport.parkNanos(random.nextInt(20_000_000));
      assertThat(writer.isAlive()).as(Files.readString(log)).isTrue();
      writer.destroyForcibly().waitFor();
      if (kill == 0) {
        archive(classes, archive);
      }
      try (Library library = Library.read(folder.resolve("library"))) {
        assertThat(library.check()).isEmpty();
        for (MatchResult step : confirmed(log)) {
          assertThat(library.of(Person.ADMIN).find(step.group(1)).step().number())
              .isGreaterThanOrEqualTo(Integer.parseInt(step.group(2)));
        }
      }
    }
  }

  /**
   * The later writers start sooner from an archive of the first one's classes, and do without if
   * this fails.
   */
  private static void archive(Path classes, Path archive) throws Exception {
    Tools.run(
        List.of(
            Tools.java(),
            "-Xshare:dump",
            "-XX:SharedClassListFile=" + classes,
            "-XX:SharedArchiveFile=" + archive,
            "-cp",
            "target/wellread.jar"));
  }

  private static List<MatchResult> confirmed(Path log) {
    try {
      return Pattern.compile("confirmed (\\w+) (\\d) \\.")
          .matcher(Files.readString(log))
          .results()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void aBackupIsRestoredOverTheLibraryOfAKilledServer(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("a.csv"), MadeUpPlate.clean().text());
    String restore = "library restore --dir lib/ --from copy/ --overwrite";
    try (Server server =
        new Server(
            folder, "WELLREAD_LIBRARY_DIR=" + folder.resolve("lib"), "WELLREAD_WARM_UP=false")) {
      Tools.command(folder, "library add ./a.csv --dir lib/ --name Earlier");
      assertThat(Tools.command(folder, "library backup --dir lib/ --out copy/").exit()).isZero();
      Tools.command(folder, "library add ./a.csv --dir lib/ --name Later");
      assertThat(Tools.command(folder, restore).err()).contains("server is using");
      server.crash();
    }
    assertThat(folder.resolve("lib/library.db-wal")).isNotEmptyFile();
    assertThat(Tools.command(folder, restore).exit()).isZero();
    assertThat(Tools.command(folder, "library check --dir lib/").exit()).isZero();
    assertThat(Tools.command(folder, "library list --dir lib/").out())
        .contains("Earlier")
        .doesNotContain("Later");
  }
}
