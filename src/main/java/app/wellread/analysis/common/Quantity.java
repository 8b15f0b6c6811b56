package app.wellread.analysis.common;

import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;
import java.util.List;

/** A cell of results, which is a number, a limit or a word, with its status, remarks and marks. */
public interface Quantity {
  /** The signs behind a number that is not Q-View's as it stands. */
  String COMPUTED = "*";

  String EDITED = "†";
  String STAND_IN = "‡";

  Reading reading();

  /** Whether the number is Wellread's and not Q-View's. */
  boolean computed();

  default Status status() {
    return Status.OK;
  }

  /** Why it has its status; empty where that is OK. */
  default String reason() {
    return String.join(" ", remarks());
  }

  /** The parts of the reason, of which other values may share some. */
  default List<String> remarks() {
    return List.of();
  }

  /** The most decimals that Q-View's numbers beside it have. A computed number shows no more. */
  default int decimals() {
    return Integer.MAX_VALUE;
  }

  /** The sign behind its number; empty for Q-View's own. */
  default String suffix() {
    return computed() ? COMPUTED : "";
  }

  /** For people to read: Q-View's number with its trailing zeros, or a short one with its sign. */
  default String text() {
    Reading reading = reading();
    if (computed()) {
      Double number = reading.measured();
      return (number == null ? reading.brief() : Numbers.brief(number, decimals()))
          + (reading.value() == null ? "" : suffix());
    }
    String plain = reading.text();
    String raw = reading.raw();
    boolean padded =
        raw.endsWith("0")
            && raw.startsWith(plain)
            && raw.indexOf('.') > 0
            && raw.substring(plain.length()).matches("\\.?0+");
    return padded ? raw : plain;
  }

  /** The same with the mark of its status in front. */
  default String markedText() {
    return (status().mark() + " " + text()).strip();
  }
}
