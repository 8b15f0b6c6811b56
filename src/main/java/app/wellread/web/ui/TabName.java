package app.wellread.web.ui;

import app.wellread.assay.Named;

/**
 * The tabs, in the order of a technician's questions. The id of each stands in the page's address.
 */
public enum TabName implements Named {
  STUDY,
  OVERVIEW,
  REVIEW,
  RESULTS,
  FINAL,
  PLATE,
  CHARTS,
  CURVES,
  TABLES,
  FILE;

  public String title() {
    return this == FINAL ? "Final results" : name().charAt(0) + id().substring(1);
  }
}
