package app.wellread.analysis;

import app.wellread.assay.Reading;

/** A cell of results: a number, a limit or a word, with what must travel with it. */
public interface Quantity {
  Reading reading();

  /** Whether the number is Wellread's and not Q-View's. */
  boolean computed();

  default Status status() {
    return Status.OK;
  }

  /** Why it has its status; empty where that is OK. */
  default String reason() {
    return "";
  }

  /** For people to read: Q-View's number with its trailing zeros, or a short one with a star. */
  default String text() {
    Reading reading = reading();
    if (computed()) {
      return reading.brief() + (reading.value() == null ? "" : "*");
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
