package app.wellread.read.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import app.wellread.assay.Finding;
import java.nio.charset.Charset;
import java.util.List;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ExtraFieldUtils;
import org.apache.commons.compress.archivers.zip.UnicodeCommentExtraField;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipExtraField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryNameTest {
  private static ZipEntry entry(String name, String charset) {
    return new ZipEntry(new String(name.getBytes(Charset.forName(charset)), EntryName.DOS));
  }

  @ParameterizedTest
  @CsvSource({
    "Пластина 1.csv,IBM866,note",
    "ИФА/Плата.csv,IBM866,note",
    "Prüfung.csv,IBM850,note",
    "plate.csv,IBM866,''"
  })
  void theCodePageIsAGuessThatIsSaidToBeOne(String name, String charset, String severity) {
    EntryName read = EntryName.of(entry(name, charset), EntryName.DOS, null);
    assertThat(read.path()).isEqualTo(name);
    assertThat(read.findings().stream().map(found -> found.severity().id()).collect(joining()))
        .isEqualTo(severity);
  }

  @Test
  void aNameThatFitsNoGuessIsAWarningWhichTheEncodingMends() {
    ZipEntry entry = entry("血清样本.csv", "GBK");
    assertThat(EntryName.of(entry, EntryName.DOS, null).findings())
        .extracting(Finding::severity)
        .containsExactly(Finding.Severity.WARNING);
    assertThat(EntryName.of(entry, EntryName.DOS, Charset.forName("GBK")))
        .isEqualTo(new EntryName("血清样本.csv", List.of()));
  }

  /** Commons Compress writes the field, as other zip programs do. */
  @ParameterizedTest
  @CsvSource({"__.csv,血清.csv", "other.csv,__.csv"})
  void theUnicodePathIsTakenWhileItBelongsToTheName(String writtenFor, String expected) {
    ZipEntry entry = new ZipEntry("__.csv");
    entry.setExtra(
        ExtraFieldUtils.mergeCentralDirectoryData(
            new ZipExtraField[] {
              new UnicodeCommentExtraField("note", new byte[3]),
              new UnicodePathExtraField("血清.csv", writtenFor.getBytes(UTF_8))
            }));
    assertThat(EntryName.of(entry, UTF_8, null)).isEqualTo(new EntryName(expected, List.of()));
  }
}
