package app.wellread.table;

/**
 * One column of a table.
 *
 * @param name the public name, for files and scripts
 * @param heading the same in lab words, for the screen
 */
public record Column(String name, String heading, String unit, Type type) {
  public Column(String name, String heading, Type type) {
    this(name, heading, "", type);
  }

  /** The heading with its unit, where it has one. */
  public String title() {
    return unit.isEmpty() ? heading : heading + " (" + unit + ")";
  }

  /** What a column's cells are, where they are not null. */
  public enum Type {
    TEXT,
    /** A Double. */
    NUMBER,
    /** An Integer or a Long. */
    INTEGER,
    BOOLEAN,
    /** A {@link app.wellread.analysis.Result}: a number, a limit or a word. */
    RESULT,
    /** Text, booleans and numbers of any class, as the embedded database has them. */
    ANY;

    public boolean isNumeric() {
      return this == NUMBER || this == INTEGER || this == RESULT;
    }
  }
}
