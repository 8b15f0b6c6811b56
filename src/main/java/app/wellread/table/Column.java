package app.wellread.table;

import app.wellread.analysis.common.Quantity;
import app.wellread.assay.WellType;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table.
 *
 * @param name the public name, for files and scripts
 * @param heading the same in lab words, for the screen
 */
public record Column(String name, String heading, String unit, Type type) {
  public static final Column PLATE = new Column("plate", "Plate", Type.TEXT);
  public static final Column SAMPLE = new Column("sample_id", "Sample", Type.TEXT);
  public static final Column WELL_TYPE = new Column("well_type", "Type", Type.TEXT);
  public static final Column STATUS = new Column("status", "Status", Type.TEXT);

  /** Says in words what the marks in its row mean, for files that cannot show them. */
  public static final Column NOTES = new Column("notes", "Notes", Type.TEXT);

  /** The column of one analyte's results. */
  static Column of(String analyte, String unit) {
    return of(analyte, unit, Type.RESULT);
  }

  static Column of(String analyte, String unit, Type type) {
    return new Column(unit.isEmpty() ? analyte : analyte + " (" + unit + ")", analyte, unit, type);
  }

  /** A cell in lab words, with its mark. */
  public String display(@Nullable Object cell) {
    if (cell instanceof Quantity quantity) {
      return quantity.markedText();
    } else if (cell instanceof Label label) {
      return label.markedText();
    } else if (cell instanceof Boolean flag) {
      return flag ? "Yes" : "No";
    }
    return equals(WELL_TYPE) ? WellType.titleOf(Table.text(cell)) : Table.text(cell);
  }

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
    /** A {@link Quantity}: a number, a limit or a word. */
    RESULT,
    /** A {@link Quantity} that is always a number, or missing. */
    NUMERIC_RESULT,
    /** Text, booleans and numbers of any class, as the embedded database has them. */
    ANY;

    public boolean isNumeric() {
      return this == NUMBER || this == INTEGER || isResult();
    }

    public boolean isResult() {
      return this == RESULT || this == NUMERIC_RESULT;
    }
  }
}
