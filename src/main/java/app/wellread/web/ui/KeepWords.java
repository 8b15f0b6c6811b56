package app.wellread.web.ui;

import app.wellread.web.session.Visitor;

/**
 * What the page calls the library: a place on a shared server, or simply saving on the user's own
 * PC.
 */
public enum KeepWords {
  SERVER("Keep on this server", "Keep", "Kept on this server", "on this server"),
  DESKTOP("Save", "Save", "Saved on this PC", "on this PC");

  private final String offer;
  private final String verb;
  private final String listTitle;
  private final String place;

  KeepWords(String offer, String verb, String listTitle, String place) {
    this.offer = offer;
    this.verb = verb;
    this.listTitle = listTitle;
    this.place = place;
  }

  public static KeepWords of(Visitor visitor) {
    return visitor.resources().settings().desktop() ? DESKTOP : SERVER;
  }

  /** The button that puts the open study into the library. */
  public String offer() {
    return offer;
  }

  public String verb() {
    return verb;
  }

  public String listTitle() {
    return listTitle;
  }

  public String place() {
    return place;
  }
}
