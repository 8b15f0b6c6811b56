package app.wellread.assay;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A position on a plate of up to 384 wells. Rows and columns count from 1. */
public record Well(int row, int column) implements Comparable<Well> {
  public static final int MAX_ROWS = 16;
  public static final int MAX_COLUMNS = 24;
  private static final Pattern LABEL = Pattern.compile("([A-Pa-p]) ?0*([1-9]|1\\d|2[0-4])");

  /**
   * Makes a well.
   *
   * @throws IllegalArgumentException if it lies outside A1 to P24
   */
  public Well {
    if (row < 1 || row > MAX_ROWS || column < 1 || column > MAX_COLUMNS) {
      throw new IllegalArgumentException(
          "No plate has a well in row " + row + ", column " + column);
    }
  }

  /** Reads {@code A1}, {@code a1} or {@code A01}. */
  public static Optional<Well> parse(String label) {
    Matcher parts = LABEL.matcher(label);
    return parts.matches()
        ? Optional.of(
            new Well(
                Character.toUpperCase(label.charAt(0)) - 'A' + 1, Integer.parseInt(parts.group(2))))
        : Optional.empty();
  }

  /** A list as Q-View writes it: {@code A1, A2}. */
  public static String join(Collection<Well> wells) {
    return wells.stream().map(Well::label).collect(joining(", "));
  }

  public String rowLabel() {
    return String.valueOf((char) ('A' + row - 1));
  }

  public String label() {
    return rowLabel() + column;
  }

  /** Down each column in turn: A1, B1, and so on. */
  @Override
  public int compareTo(Well other) {
    return column != other.column ? column - other.column : row - other.row;
  }

  @Override
  public String toString() {
    return label();
  }
}
