package app.wellread.web.resources;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrivateFolderTest {
  @Test
  void aFolderThatTheSystemsCleanerHasTakenIsMadeAgain(@TempDir Path parent) throws IOException {
    try (PrivateFolder uploads = new PrivateFolder(parent.resolve("tmp"))) {
      Path first = uploads.newFile();
      assertThat(uploads.newFile()).hasParent(first.getParent());
      PathUtils.deleteDirectory(parent.resolve("tmp"));
      assertThat(uploads.newFile().resolveSibling("lock")).exists();
    }
    assertThat(parent.resolve("tmp")).isEmptyDirectory();
  }
}
