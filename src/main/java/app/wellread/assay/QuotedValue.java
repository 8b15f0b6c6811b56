package app.wellread.assay;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** A value as somebody saw or typed it, such as {@code 12.3} or {@code < 0.5}. */
@Internal
public record QuotedValue(String text) {
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,15}([.,]\\d{1,15})?");

  /** With the digits that the page shows of a computed number. */
  public static QuotedValue of(Reading reading) {
    return new QuotedValue(reading.brief());
  }

  /** Whether it is this reading, to the digits that the page shows or to all of them. */
  public boolean is(Reading reading) {
    String withPoint = DECIMAL.matcher(text).matches() ? text.replace(',', '.') : text;
    return withPoint.equals(reading.brief()) || withPoint.equals(reading.text());
  }

  /** Whether the reading gives this number when it is rounded to as many decimals. */
  public boolean isRoundingOf(Reading reading) {
    Double number = reading.measured();
    if (number == null || !DECIMAL.matcher(text).matches()) {
      return false;
    }
    BigDecimal typed = new BigDecimal(text.replace(',', '.'));
    return BigDecimal.valueOf(number).setScale(typed.scale(), RoundingMode.HALF_UP).compareTo(typed)
        == 0;
  }
}
