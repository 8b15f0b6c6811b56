package app.wellread.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodedTest {
  private static String line(String name) {
    return "Well Group,Statistic\n" + name + ",Reduced Concentration\n";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          windows-1252 | Müller µg/ml 37°C | ''
          windows-1252 | Hélène            | note
          windows-1252 | Søren Åberg       | note
          windows-1250 | Dvořák 1          | warning
          windows-1250 | Michał Wąsik      | warning
          windows-1251 | Плазма мыши 1     | warning
          GBK          | 血浆对照 1         | warning
          windows-31j  | 血しょう検体 1      | warning
          EUC-KR       | 혈청 시료 1         | warning
          Big5         | 血清樣本 1          | warning
          windows-1253 | TNFα (µg/ml)      | warning
          windows-1253 | IL-1β             | warning
          x-MacRoman   | Müller Bär        | warning
          x-MacRoman   | René              | warning
          windows-1252 | Tomáš             | note
          windows-1252 | Köln José         | ''
          UTF-8        | 血清 β            | ''
          """)
  void guessesTheCodePageAndShowsANameAsRead(String charset, String name, String severity) {
    Decoded decoded = Decoded.of(line(name).getBytes(Charset.forName(charset)), null);
    assertThat(decoded.text()).isEqualTo(line(name));
    assertThat(decoded.findings())
        .hasSize(severity.isEmpty() ? 0 : 1)
        .allMatch(
            found ->
                found.severity().id().equals(severity)
                    && found.message().contains("“" + name + "”"));
  }

  @Test
  void theUsersChoiceEndsTheDoubtButNeverGarblesUtf8() {
    Charset greek = CodePage.GREEK.charset();
    assertThat(Decoded.of(line("Ορός").getBytes(greek), null).findings()).isNotEmpty();
    assertThat(Decoded.of(line("Ορός").getBytes(greek), greek))
        .isEqualTo(new Decoded(line("Ορός"), List.of()));
    assertThat(Decoded.of(line("Ορός").getBytes(UTF_8), greek).text()).isEqualTo(line("Ορός"));
  }

  @Test
  void aStrayByteSpoilsNothingElse() {
    byte[] file =
        (new String("IL-1β (µg/ml),".getBytes(UTF_8), ISO_8859_1) + "Zoë 02\n")
            .getBytes(ISO_8859_1);
    assertThat(Decoded.of(file, null).text()).isEqualTo("IL-1β (µg/ml),Zoë 02\n");
    assertThat(Decoded.of(file, null).findings()).singleElement().asString().contains("“Zoë 02”");
  }
}
