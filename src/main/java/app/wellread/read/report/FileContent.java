package app.wellread.read.report;

import app.wellread.assay.Study;
import app.wellread.assay.Template;
import app.wellread.read.ReadException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What one file holds. */
public sealed interface FileContent {
  /** A project, or one or more reports or grids of intensities. */
  record Plates(Study study) implements FileContent {}

  /** A Wellread file. {@code savedAt} is null for the formats that did not record it. */
  record Saved(Study study, @Nullable Instant savedAt) implements FileContent {}

  record PlatePlan(Template template) implements FileContent {}

  /**
   * Edits, an analyte sheet, or tables that may be sample sheets.
   *
   * @param notAPlate what to tell somebody who has no use for them
   */
  record Tables(UserTables tables, ReadException notAPlate) implements FileContent {}

  record Unreadable(ReadException cause) implements FileContent {}
}
