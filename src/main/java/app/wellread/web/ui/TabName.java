package app.wellread.web.ui;

import app.wellread.assay.Named;

/** The tabs, in the order of a user's questions. The id of each stands in the page's address. */
public enum TabName implements Named {
  PLATES("Plates", Level.STUDY),
  OVERVIEW("Overview", Level.PLATE),
  REVIEW("Review", Level.TOP),
  STUDY_RESULTS("Results", Level.STUDY),
  RESULTS("Results", Level.PLATE),
  QUALITY("Quality", Level.STUDY),
  FINDINGS("Findings", Level.STUDY),
  PLATE("Plate", Level.PLATE),
  CHARTS("Charts", Level.PLATE),
  CURVES("Curves", Level.PLATE),
  NEXT_PLATE("Next plate", Level.TOP),
  STUDY_TABLES("Tables", Level.STUDY),
  TABLES("Tables", Level.PLATE);

  /** What a tab is about. */
  private enum Level {
    STUDY,
    PLATE,
    /** The study, or the plate where only one is open. */
    TOP
  }

  private final String title;
  private final Level level;

  TabName(String title, Level level) {
    this.title = title;
    this.level = level;
  }

  public String title() {
    return title;
  }

  /** Whether it is about one plate. {@code isStudy} says whether several are open. */
  public boolean isOfPlate(boolean isStudy) {
    return level == Level.PLATE || (level == Level.TOP && !isStudy);
  }

  /** The tab that does this one's job where only one plate is open. */
  public TabName forOnePlate() {
    return switch (this) {
      case PLATES, QUALITY -> OVERVIEW;
      case STUDY_RESULTS, FINDINGS -> RESULTS;
      case STUDY_TABLES -> TABLES;
      default -> this;
    };
  }
}
