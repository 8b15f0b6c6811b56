package app.wellread.assay;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the dates of reports, which Q-View writes in the form of the computer that it runs on. */
@Internal
public final class ReportDates {
  private static final Pattern DATE =
      Pattern.compile(
          "(?i)(?:\\p{L}+,\\s+)?([\\p{L}\\d]+)[-./ ]+([\\p{L}\\d]+)[-./, ]+(\\d{1,4})(?:[T,"
              + " ]+(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?\\s*([ap]m)?.*)?");
  private static final List<String> MONTHS =
      List.of(
          "jan",
          "feb",
          "mar|mär|mrz",
          "apr",
          "may|mai",
          "jun",
          "jul",
          "aug",
          "sep",
          "oct|okt",
          "nov",
          "dec|dez");

  private ReportDates() {}

  /**
   * Parses all the dates twice, day first and month first, and returns each distinct result that
   * covers them all. The list is empty if neither order does, and has two entries if the order of
   * day and month is ambiguous.
   */
  public static List<List<LocalDateTime>> readings(List<String> texts) {
    return Stream.of(true, false)
        .map(dayFirst -> texts.stream().flatMap(text -> date(text, dayFirst).stream()).toList())
        .filter(dates -> dates.size() == texts.size())
        .distinct()
        .toList();
  }

  /** Whether the first date is the later one, however the two are read. */
  public static boolean isAfter(String one, String other) {
    List<List<LocalDateTime>> readings = readings(List.of(one, other));
    return !readings.isEmpty()
        && readings.stream().allMatch(dates -> dates.get(0).isAfter(dates.get(1)));
  }

  /** Whether both dates can be read, and are of one day. */
  public static boolean areOfOneDay(String one, String other) {
    List<List<LocalDateTime>> readings = readings(List.of(one, other));
    return !readings.isEmpty()
        && readings.stream()
            .allMatch(dates -> dates.get(0).toLocalDate().equals(dates.get(1).toLocalDate()));
  }

  /** {@code dayFirst} matters only where day and month are both numbers. */
  private static Optional<LocalDateTime> date(String text, boolean dayFirst) {
    Matcher parts = DATE.matcher(text);
    if (text.length() > 80 || !parts.matches()) {
      return Optional.empty();
    }
    try {
      String first = parts.group(1);
      String second = parts.group(2);
      int last = Integer.parseInt(parts.group(3));
      int year = last < 100 ? 2000 + last : last;
      LocalDate day;
      if (first.matches("\\d{4}")) {
        day = LocalDate.of(Integer.parseInt(first), month(second), last);
      } else if (!Character.isDigit(second.charAt(0))
          || (Character.isDigit(first.charAt(0)) && dayFirst)) {
        day = LocalDate.of(year, month(second), Integer.parseInt(first));
      } else {
        day = LocalDate.of(year, month(first), Integer.parseInt(second));
      }
      return Optional.of(day.atTime(time(parts)));
    } catch (DateTimeException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static LocalTime time(Matcher parts) {
    if (parts.group(4) == null) {
      return LocalTime.MIDNIGHT;
    }
    int hour = Integer.parseInt(parts.group(4));
    if (parts.group(7) != null) {
      hour = hour % 12 + (parts.group(7).equalsIgnoreCase("pm") ? 12 : 0);
    }
    return LocalTime.of(
        hour,
        Integer.parseInt(parts.group(5)),
        parts.group(6) == null ? 0 : Integer.parseInt(parts.group(6)));
  }

  private static int month(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return IntStream.range(0, 12)
        .filter(i -> word.matches("(?:" + MONTHS.get(i) + ")\\p{L}*"))
        .map(i -> i + 1)
        .findFirst()
        .orElseGet(() -> Integer.parseInt(text));
  }
}
