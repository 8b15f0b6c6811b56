package app.wellread.assay;

/** The most that Wellread reads. Each stands well above real use, and fits a 256 MB heap. */
public final class Limits {
  public static final long PROJECT_BYTES = 512L << 20;
  public static final int REPORT_BYTES = 8 << 20;
  public static final int HISTORY_BYTES = 32 << 20;
  public static final int TEMPLATE_BYTES = 1 << 20;
  public static final int WORKBOOK_BYTES = 10 << 20;
  public static final int WORKBOOK_EXPANDED_BYTES = 50 << 20;
  public static final int SAVED_BYTES = 64 << 20;
  public static final int ROWS = 50_000;

  /** Cells with something in them, in a report, a workbook or a table of the database. */
  public static final int CELLS = 500_000;

  public static final int ANALYTES = 200;
  public static final int GROUPS = 2_000;

  /** Readings in a saved study: some 480 plates of eight analytes. */
  public static final int SAVED_CELLS = 2_000_000;

  public static final int ARCHIVE_FILES = 500;

  /** Files in a folder and its subfolders, not counting those skipped by name, such as images. */
  @Internal public static final int FOLDER_FILES = 2_000;

  /** Rows of an edits file, and edits of one plate. */
  @Internal public static final int EDITS = 5_000;

  /** A sample sheet is saved with the study, cell by cell. */
  @Internal public static final int SAMPLE_SHEET_CELLS = 200_000;

  /** Levels of subfolders. */
  @Internal public static final int FOLDER_DEPTH = 8;

  private Limits() {}

  /** A size as people say it. */
  public static String size(long bytes) {
    return bytes < 1 << 10
        ? bytes + " bytes"
        : bytes < 1 << 20
            ? Math.round(bytes / 1024.0) + " kB"
            : Numbers.exact(Math.ceil(bytes * 10.0 / (1 << 20)) / 10) + " MB";
  }
}
