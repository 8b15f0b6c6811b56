package app.wellread.web.session;

import static app.wellread.support.BrowserTab.comment;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.assay.Threshold;
import app.wellread.assay.Thresholds;
import app.wellread.support.BrowserTab;
import app.wellread.support.Fixtures;
import app.wellread.support.MadeUpPlate;
import app.wellread.support.Settings;
import app.wellread.support.SimulatedPlate;
import app.wellread.web.drop.Example;
import app.wellread.web.drop.Intake;
import app.wellread.web.resources.DiskOutput;
import app.wellread.web.resources.PrivateFolder;
import app.wellread.web.resources.Refusal;
import app.wellread.web.resources.ServerResources;
import app.wellread.web.state.ClosedStudy;
import app.wellread.web.state.Outcome;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.state.TabCommands;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CapsTest {
  @TempDir Path folder;

  private ServerResources resources(int maxKb, int sessionKb, int totalKb, int platesTotal)
      throws IOException {
    return Settings.resources(
        folder,
        "max-upload=" + maxKb + "KB",
        "disk-per-session=" + sessionKb + "KB",
        "disk-total=" + totalKb + "KB",
        "plates-total=" + platesTotal,
        "concurrent-work=1",
        "busy-wait=0s");
  }

  private static InputStream kilobytes(int count) {
    return new ByteArrayInputStream(new byte[count << 10]);
  }

  private long filesOnDisk() {
    return Settings.filesIn(folder);
  }

  @Test
  void diskIsCappedByFileBySessionAndInTotal() throws IOException {
    try (ServerResources resources = resources(200, 300, 500, 10)) {
      Visitor one = new Visitor(resources);
      Visitor two = new Visitor(resources);
      assertThatThrownBy(() -> one.store(kilobytes(201)))
          .hasMessage("This file is over 200 kB; the limit is 200 kB.");
      Path kept = one.store(kilobytes(200));
      assertThatThrownBy(() -> one.store(kilobytes(101)))
          .hasMessageContaining("your limit of 300 kB");
      two.store(kilobytes(200));
      assertThatThrownBy(() -> new Visitor(resources).store(kilobytes(101)))
          .hasMessageContaining("Wellread is holding all");
      assertThat(filesOnDisk()).isEqualTo(2);
      one.discard(kept);
      assertThat(new Visitor(resources).store(kilobytes(200))).hasSize(200 << 10);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void platesAreCappedInTotalAndGivenBack() throws IOException {
    try (ServerResources resources = resources(1000, 1000, 5000, 1)) {
      BrowserTab first = new BrowserTab(resources);
      BrowserTab second = new BrowserTab(resources);
      new Intake(first.workspace()).open(Example.PLATE);
      new Intake(second.workspace()).open(Example.PLATE);
      assertThat(second.notices())
          .singleElement()
          .asString()
          .contains("as many plates open as it may (1)");
      assertThat(filesOnDisk()).isEqualTo(2);
      first.workspace().visitor().close();
      new Intake(second.workspace()).open(Example.PLATE);
      assertThat(second.open().hasStudy()).isTrue();
      assertThat(new Intake(first.workspace()).open(Example.PLATE).reason())
          .contains("Your session has ended");
    }
  }

  @Test
  void aZipIsUnpackedWithinTheCapsAndLeavesNothingLoose() throws IOException {
    try (ServerResources resources = resources(100, 500, 500, 10)) {
      BrowserTab tab = new BrowserTab(resources);
      tab.send(
          "s.zip",
          Fixtures.zip(
              new TreeMap<>(
                  Map.of(
                      "a.csv",
                      new SimulatedPlate(1).report().getBytes(UTF_8),
                      "b.pdf",
                      "%PDF".getBytes(UTF_8),
                      "bomb.csv",
                      new byte[5 << 20],
                      "c.csv",
                      new SimulatedPlate(2).report().getBytes(UTF_8)))));
      tab.drop();
      assertThat(tab.open().plateNames()).containsExactly("a", "c");
      assertThat(tab.notices())
          .satisfiesExactly(
              bomb -> assertThat(bomb).startsWith("s.zip: bomb.csv: This file is"),
              pdf -> assertThat(pdf).isEqualTo("Passed over 1 other file: b.pdf."));
      assertThat(filesOnDisk()).isEqualTo(2);
    }
  }

  @Test
  void workBeyondTheCapIsRefusedAndLaterAllowed() throws IOException {
    try (ServerResources resources = resources(1, 1, 1, 1)) {
      assertThatThrownBy(() -> resources.inTurn(() -> resources.inTurn(() -> 1)))
          .hasMessageContaining("busy");
      assertThat(resources.inTurn(() -> 1)).isEqualTo(1);
    }
  }

  @Test
  void aFullDiskIsSaidToBeOne() throws IOException {
    OutputStream failing = OutputStream.nullOutputStream();
    failing.close();
    assertThatThrownBy(() -> new DiskOutput(failing).write(1))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("disk is full");
  }

  @Test
  void aRunningServersFolderIsPrivateAndIsLeftAlone() throws IOException {
    try (PrivateFolder running = new PrivateFolder(folder)) {
      Path file = running.newFile();
      new PrivateFolder(folder).close();
      assertThat(file).exists();
      if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file.getParent())))
            .isEqualTo("rwx------");
      }
    }
  }

  @Test
  void editsCountAgainstTheCap() throws IOException {
    try (ServerResources resources = resources(5000, 9000, 9000, 2)) {
      BrowserTab tab = new BrowserTab(resources);
      String edits = "action,reason\n" + ("comment," + "long ".repeat(100) + "\n").repeat(4000);
      tab.send("a.csv", new SimulatedPlate(1).report());
      tab.send("edits.csv", edits);
      tab.drop();
      assertThat(tab.open().study().plates().get(0).edits().list()).isEmpty();
      assertThat(tab.notices())
          .singleElement()
          .asString()
          .contains("edits.csv: ", "as many plates open");
    }
  }

  @Test
  void theSheetsThatUndoHoldsCountTogether() throws IOException {
    try (ServerResources resources = resources(5000, 9000, 9000, 2)) {
      BrowserTab tab = new BrowserTab(resources);
      tab.send("a.csv", MadeUpPlate.clean().group("S", "9").text());
      for (int sheet = 0; sheet < 12; sheet++) {
        tab.send("list.csv", ("ID,Arm\nS," + sheet + "\n" + "T,x\n".repeat(4000)));
        tab.drop();
      }
      assertThat(tab.notices())
          .allMatch(notice -> notice.startsWith("The earlier steps cannot be undone"));
      assertThat(tab.open().studies().distinct()).hasSizeLessThan(4);
    }
  }

  private static String report(int number) {
    return WithKeptStudy.report(number);
  }

  @Test
  void theTabsOfOneBrowserShareItsCapAndSpareNobodyElsesUndo() throws IOException {
    try (ServerResources resources = Settings.resources(folder, "plates-per-session=1")) {
      BrowserTab stranger = new BrowserTab(resources).drop("s.csv", report(9)).close();
      Visitor visitor = new Visitor(resources);
      BrowserTab one = new BrowserTab(visitor).drop("a.csv", report(1));
      BrowserTab two = new BrowserTab(visitor).drop("b.csv", report(2));
      assertThat(two.notices()).singleElement().asString().contains("your limit of 1 open plate");
      one.close();
      assertThat(two.drop("b.csv", report(2)).open().plateNames()).containsExactly("b");
      assertThat(one.state().closed()).isEmpty();
      assertThat(stranger.state().closed()).hasSize(1);
    }
  }

  @Test
  void aFileIsRefusedByItsSizeBeforeItIsSentAndAClosedStudyMakesWayForIt() throws IOException {
    try (ServerResources resources = resources(8, 10, 100, 10)) {
      Visitor visitor = new Visitor(resources);
      assertThatThrownBy(() -> visitor.checkRoom(9 << 10))
          .hasMessageContaining("the limit is 8 kB");
      BrowserTab tab = new BrowserTab(visitor).drop("a.csv", report(1) + "\n".repeat(4000));
      assertThatThrownBy(() -> visitor.checkRoom(8 << 10))
          .hasMessageContaining("your limit of 10 kB");
      tab.close();
      visitor.checkRoom(8 << 10);
      assertThat(visitor.store(kilobytes(8))).exists();
      visitor.close();
      assertThatThrownBy(() -> visitor.store(kilobytes(1)))
          .hasMessageContaining("session has ended");
    }
  }

  @Test
  void theHistoryOfALargeStudyIsCutToWhatItsStatesTake() throws IOException {
    try (ServerResources resources = Settings.resources(folder)) {
      BrowserTab tab = new BrowserTab(resources);
      for (int plate = 0; plate < 20; plate++) {
        tab.send(plate + ".csv", report(plate));
      }
      tab.drop();
      for (int step = 1; step <= 60; step++) {
        tab.apply(
            StudyCommands.setThresholds(
                new Thresholds(Map.of(Threshold.REPLICATE_CV, 30.0 + step))));
      }
      assertThat(
              Stream.generate(() -> tab.run(StudyCommands.undo()))
                  .takeWhile(Outcome::isApplied)
                  .count())
          .isEqualTo(1000 / 20);
    }
  }

  @Test
  void aRemovedPlateKeepsItsFileAndItsRoomWhileUndoCanBringItBack() throws IOException {
    try (ServerResources resources = Settings.resources(folder)) {
      BrowserTab tab =
          new BrowserTab(resources)
              .drop("a.csv", report(1), "b.csv", report(2))
              .apply(StudyCommands.remove("b"))
              .drop("c.csv", report(3));
      assertThat(filesOnDisk()).isEqualTo(3);
      assertThat(tab.run(StudyCommands.remove("b")).reason()).contains("not open any more");
      tab.apply(comment("a", "x"))
          .close()
          .drop("d.csv", report(4))
          .apply(comment("d", "x"))
          .close();
      tab.apply(TabCommands.forgetClosed(tab.state().closed().get(0).id()));
      assertThat(tab.state().closed())
          .singleElement()
          .extracting(ClosedStudy::sentence)
          .isEqualTo("Closed d.");
    }
  }
}
