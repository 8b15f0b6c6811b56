package app.wellread.web.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThousandsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "999|999",
        "1234.5678|1_234.5678",
        "! > 10000000*|! > 10_000_000*",
        "-12345|-12_345",
        "0.00001234|0.00001234",
        "1.0E-1000|1.0E-1000",
        "1:1000|1:1000",
        "S12345|S12345",
        "1000 to 25000|1_000 to 25_000"
      })
  void onlyTheWholePartOfANumberIsGrouped(String text, String grouped) {
    assertThat(Thousands.grouped(text)).isEqualTo(grouped.replace('_', '\u00A0'));
  }
}
