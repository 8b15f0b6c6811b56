package app.wellread.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataFolderTest {
  @ParameterizedTest
  @CsvSource({
    "Windows 11, LOCALAPPDATA, /local, /local/Wellread",
    "Windows 10, HOME, /shell, /user/AppData/Local/Wellread",
    "Mac OS X, XDG_DATA_HOME, /data, /user/Library/Application Support/wellread",
    "Linux, XDG_DATA_HOME, /data, /data/wellread",
    "Linux, WELLREAD_LIBRARY_DIR, '', /user/.local/share/wellread",
    "Windows 11, WELLREAD_LIBRARY_DIR, /chosen, /chosen"
  })
  void theLibraryIsInTheUsersDataFolder(
      String system, String variable, String value, Path expected) {
    assertThat(Desktop.dataFolder(Map.of(variable, value), system, Path.of("/user")))
        .isEqualTo(expected);
  }
}
