package app.wellread.read;

import app.wellread.assay.Study;
import app.wellread.assay.Template;

/** What a file turned out to hold. */
public sealed interface Contents {
  /**
   * The plates of a project, a report export or a saved Wellread file.
   *
   * @param saved whether they come from a saved Wellread file. They then carry their user's own
   *     choices, which defaults must not replace
   */
  record Plates(Study study, boolean saved) implements Contents {}

  /** A well-assignment template. */
  record Layout(Template template) implements Contents {}
}
