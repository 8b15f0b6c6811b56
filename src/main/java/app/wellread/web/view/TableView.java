package app.wellread.web.view;

import app.wellread.assay.WellType;
import org.jspecify.annotations.Nullable;

/**
 * How the user has filtered, sorted and scrolled one table. It outlives a redrawing of the page.
 */
public final class TableView {
  public String search = "";
  public @Nullable WellType type;
  public boolean attentionOnly;

  /** The sorted column's name; empty for the table's own order. */
  public String sortedBy = "";

  public boolean descending;

  /** How many rows the browser has asked for. */
  public int rowsSent;
}
