package app.wellread.table;

import app.wellread.analysis.common.Status;

/**
 * A cell of text that has a status, such as a category that rests on a value still to check. Files
 * get its text.
 */
public record Label(String text, Status status, String reason) {
  public String markedText() {
    return (status.mark() + " " + text).strip();
  }

  @Override
  public String toString() {
    return text;
  }
}
