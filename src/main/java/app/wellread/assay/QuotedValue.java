package app.wellread.assay;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** A value as somebody saw or typed it, such as {@code 12.3} or {@code < 0.5}. */
@Internal
public record QuotedValue(String text) {
  private static final int DIGITS_SHOWN = 4;
  private static final Pattern DECIMAL = Pattern.compile("\\d{1,15}([.,]\\d{1,15})?");

  /** With the digits that the page shows of a computed number. */
  public static QuotedValue of(Reading reading) {
    return new QuotedValue(reading.brief());
  }

  /** Whether it is this reading, to the four significant digits that the page shows, or to more. */
  public boolean is(Reading reading) {
    if (!DECIMAL.matcher(text).matches()) {
      return text.equals(reading.brief()) || text.equals(reading.text());
    }
    // The page leaves out trailing zeros, so its 1 stands for 1.000.
    Double number = reading.measured();
    return number != null
        && (decimal().compareTo(new BigDecimal(Numbers.brief(number))) == 0
            || (decimal().precision() >= DIGITS_SHOWN && isRoundingOf(reading)));
  }

  private BigDecimal decimal() {
    return new BigDecimal(text.replace(',', '.'));
  }

  /** Whether the reading gives this number when it is rounded to as many decimals. */
  public boolean isRoundingOf(Reading reading) {
    Double number = reading.measured();
    if (number == null || !DECIMAL.matcher(text).matches()) {
      return false;
    }
    BigDecimal typed = decimal();
    return BigDecimal.valueOf(number).setScale(typed.scale(), RoundingMode.HALF_UP).compareTo(typed)
        == 0;
  }
}
