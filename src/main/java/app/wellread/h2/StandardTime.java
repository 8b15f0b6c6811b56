package app.wellread.h2;

import java.time.temporal.Temporal;

/**
 * A time as H2's page store keeps it: in local standard time, and so an hour behind the clock in
 * summer. The file does not name its time zone, so that cannot be undone.
 */
public record StandardTime(Temporal time) {
  @Override
  public String toString() {
    return time + " (standard time)";
  }
}
