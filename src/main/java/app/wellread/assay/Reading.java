package app.wellread.assay;

import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a report.
 *
 * @param raw the cell as written
 * @param value the number or, for a cell such as {@code < 0.31}, the limit; null for any other cell
 */
public record Reading(String raw, @Nullable Double value, Flag flag) {
  public static final Reading ABSENT = new Reading("", null, Flag.MISSING);

  public static Reading flagged(String raw, Flag flag) {
    return new Reading(raw, null, flag);
  }

  /** The number, only if it is a measurement and not a limit. */
  public @Nullable Double measured() {
    return flag == Flag.NONE ? value : null;
  }

  public boolean isAboveRange() {
    return flag == Flag.ABOVE || raw.equalsIgnoreCase("Incalculable High");
  }

  public boolean isBelowRange() {
    return flag == Flag.BELOW || raw.equalsIgnoreCase("Incalculable Low");
  }

  /** Whether two cells say the same, however they are spelled. */
  public boolean agreesWith(Reading other) {
    return flag == other.flag
        && Objects.equals(value, other.value)
        && (value != null || flag == Flag.MISSING || raw.equalsIgnoreCase(other.raw));
  }

  /**
   * The cell with its number in standard spelling: {@code 1.25}, {@code < 0.31}, {@code Masked}.
   */
  public String text() {
    return text(Numbers::exact);
  }

  /** Like {@link #text()}, but rounded to a few digits, for a number that Wellread computed. */
  public String brief() {
    return text(Numbers::brief);
  }

  private String text(DoubleFunction<String> format) {
    if (value != null) {
      return (flag.isCensored() ? flag.id() + " " : "") + format.apply(value);
    }
    return switch (flag) {
      case MISSING -> "";
      case CONFLICT -> "Conflict: " + raw;
      case UNREADABLE -> "Unreadable: " + raw;
      default -> raw;
    };
  }
}
