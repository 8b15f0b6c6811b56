package app.wellread.web.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.assay.Plate;
import app.wellread.support.Fixtures;
import app.wellread.support.SimulatedPlate;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.unit.DataSize;

class CapsTest {
  @TempDir Path folder;

  private Services services(int maxKb, int sessionKb, int totalKb, int platesTotal)
      throws IOException {
    return new Services(
        new ServerSettings(
            folder.toString(),
            DataSize.ofKilobytes(maxKb),
            DataSize.ofKilobytes(sessionKb),
            DataSize.ofKilobytes(totalKb),
            10,
            platesTotal,
            1,
            Duration.ZERO,
            false,
            Map.of()));
  }

  private static InputStream kilobytes(int count) {
    return new ByteArrayInputStream(new byte[count << 10]);
  }

  private long filesOnDisk() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(file -> file.toString().endsWith(".tmp")).count();
    }
  }

  @Test
  void diskIsCappedByFileBySessionAndInTotal() throws IOException {
    try (Services services = services(200, 300, 500, 10)) {
      Visitor one = new Visitor(services);
      Visitor two = new Visitor(services);
      assertThatThrownBy(() -> one.store(kilobytes(201)))
          .hasMessage("This file is over 200 kB; the limit is 200 kB.");
      Path kept = one.store(kilobytes(200));
      assertThatThrownBy(() -> one.store(kilobytes(101)))
          .hasMessageContaining("your limit of 300 kB");
      two.store(kilobytes(200));
      assertThatThrownBy(() -> new Visitor(services).store(kilobytes(101)))
          .hasMessageContaining("The server is holding all");
      assertThat(filesOnDisk()).isEqualTo(2);
      one.discard(kept);
      assertThat(new Visitor(services).store(kilobytes(200))).hasSize(200 << 10);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void platesAreCappedInTotalAndGivenBack() throws IOException {
    try (Services services = services(500, 500, 5000, 1)) {
      Workspace first = new Visitor(services).newWorkspace();
      Workspace second = new Visitor(services).newWorkspace();
      new Intake(first).openExample();
      new Intake(second).openExample();
      assertThat(second.messages())
          .singleElement()
          .asString()
          .contains("as many plates open as it may (1)");
      assertThat(filesOnDisk()).isEqualTo(1);
      first.visitor().close();
      new Intake(second).openExample();
      assertThat(second.hasPlate()).isTrue();
      new Intake(first).openExample();
      assertThat(first.messages().get(0).text()).contains("Your session has ended");
    }
  }

  @Test
  void aZipIsUnpackedWithinTheCapsAndLeavesNothingLoose() throws IOException {
    try (Services services = services(100, 500, 500, 10)) {
      Workspace workspace = new Visitor(services).newWorkspace();
      new Intake(workspace)
          .receive(
              "s.zip",
              new ByteArrayInputStream(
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
                              new SimulatedPlate(2).report().getBytes(UTF_8))))));
      assertThat(workspace.analysis().study().plates())
          .extracting(Plate::name)
          .containsExactly("a", "c");
      assertThat(workspace.messages())
          .extracting(Workspace.Message::text)
          .satisfiesExactly(
              pdf -> assertThat(pdf).startsWith("s.zip: b.pdf: This is a PDF"),
              bomb -> assertThat(bomb).startsWith("s.zip: bomb.csv: This file is"));
      assertThat(filesOnDisk()).isZero();
    }
  }

  @Test
  void workBeyondTheCapIsRefusedAndLaterAllowed() throws IOException {
    try (Services services = services(1, 1, 1, 1)) {
      assertThatThrownBy(() -> services.heavy(() -> services.heavy(() -> 1)))
          .hasMessageContaining("busy");
      assertThat(services.heavy(() -> 1)).isEqualTo(1);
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
}
