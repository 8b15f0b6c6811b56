package app.wellread.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.support.Fixtures;
import app.wellread.support.SimulatedPlate;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program that uses the reader is told of a zip. */
class BatchTest {
  @TempDir Path folder;
  private final List<String> heard = new ArrayList<>();

  private class Listener implements Batch {
    @Override
    public Path store(InputStream member) throws IOException {
      return Files.write(Files.createTempFile(folder, "member", null), member.readAllBytes());
    }

    @Override
    public void opened(Contents contents, Path file) throws IOException {
      heard.add(
          contents instanceof Contents.Plates found
              ? "plate " + found.study().plates().get(0).name()
              : "template");
    }

    @Override
    public void passedOver(String fileName) {
      heard.add("passed over " + fileName);
    }

    @Override
    public void failed(ReadException cause, Path file) {
      heard.add("failed " + cause.kind());
    }
  }

  private Path zip() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    files.put("a.csv", new SimulatedPlate(1).report().getBytes(UTF_8));
    files.put("b.Q-View", "1\nQ-View Project".getBytes(UTF_8));
    files.put("c.csv", new SimulatedPlate(1).template().getBytes(UTF_8));
    files.put("d.pdf", "%PDF".getBytes(UTF_8));
    return Files.write(folder.resolve("all.zip"), Fixtures.zip(files));
  }

  @Test
  void itHearsOfEveryFile() throws IOException {
    PlateReader.readAll(zip(), "all.zip", new Listener());
    assertThat(heard)
        .containsExactlyInAnyOrder("plate a", "failed DAMAGED", "template", "passed over d.pdf");
  }

  @Test
  void decliningAFileStopsTheReadingUnlessItHandlesThat() throws IOException {
    class Full extends Listener {
      @Override
      public void opened(Contents contents, Path file) throws IOException {
        throw new Declined("No room.");
      }
    }
    Path zip = zip();
    assertThatThrownBy(() -> PlateReader.readAll(zip, "all.zip", new Full()))
        .hasMessage("No room.");
    PlateReader.readAll(
        zip,
        "all.zip",
        new Full() {
          @Override
          public void declined(String fileName, Declined cause) {
            heard.add("declined " + fileName);
          }
        });
    assertThat(heard).contains("declined all.zip: a.csv", "declined all.zip: c.csv");
  }
}
