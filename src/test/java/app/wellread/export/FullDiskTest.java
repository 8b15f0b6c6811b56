package app.wellread.export;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.support.Fixtures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FullDiskTest {
  private static final String FULL = "No space left on device";

  @ParameterizedTest
  @EnumSource
  void aFormatPassesOnWhyItCouldNotBeWritten(Format format) throws IOException {
    StudyAnalysis study =
        Fixtures.analysis(Fixtures.plate(Path.of("src/main/resources/example/example.Q-View")));
    Content content = format.of(study, Csv.FILE);
    int size = Fixtures.bytes(content).length;
    for (int room : new int[] {0, size / 10, size / 2}) {
      assertThatThrownBy(() -> content.writeTo(diskWith(room))).hasMessage(FULL);
    }
  }

  private static OutputStream diskWith(int room) {
    return new OutputStream() {
      private long written;

      @Override
      public void write(int single) throws IOException {
        write(new byte[1], 0, 1);
      }

      @Override
      public void write(byte[] bytes, int start, int length) throws IOException {
        written += length;
        if (written > room) {
          throw new IOException(FULL);
        }
      }
    };
  }
}
