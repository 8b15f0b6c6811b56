package app.wellread.table;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** What a study's frozen files say of their sign-off. */
public record SignOff(String study, int version, String by, ZonedDateTime at) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd 'at' HH:mm z", Locale.ENGLISH);

  public String sentence() {
    return "Version "
        + version
        + " of “"
        + study
        + "”, signed off by "
        + by
        + " on "
        + TIME.format(at)
        + ".";
  }
}
