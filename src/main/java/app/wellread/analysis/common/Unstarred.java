package app.wellread.analysis.common;

import app.wellread.assay.Reading;
import java.util.List;

/**
 * A value in a table whose every concentration is Wellread's. That is said once above the table, so
 * the value goes without its star.
 */
public record Unstarred(Quantity value) implements Quantity {
  public static final String SENTENCE =
      "All concentrations in this table are from Wellread's curves.";

  @Override
  public Reading reading() {
    return value.reading();
  }

  /** It keeps the look of a computed number only with a sign that the other numbers lack. */
  @Override
  public boolean computed() {
    return !suffix().isEmpty();
  }

  @Override
  public Status status() {
    return value.status();
  }

  @Override
  public List<String> remarks() {
    return value.remarks();
  }

  @Override
  public String suffix() {
    return value.suffix().equals(COMPUTED) ? "" : value.suffix();
  }

  @Override
  public String text() {
    return value.text().replace(COMPUTED, "");
  }
}
