package app.wellread.intake;

import app.wellread.assay.Study;
import app.wellread.read.Batch;

/** The limit on how much may be open. */
public interface Room {
  Room UNLIMITED = study -> {};

  /** Refuses a study that would not fit, with a message for the user. */
  void require(Study study) throws Batch.Declined;
}
