package app.wellread.table;

import java.time.LocalDate;

/** What a study's frozen files say of their sign-off. */
public record SignOff(String study, int version, String by, LocalDate on) {
  public String sentence() {
    return "Version " + version + " of “" + study + "”, signed off by " + by + " on " + on + ".";
  }
}
