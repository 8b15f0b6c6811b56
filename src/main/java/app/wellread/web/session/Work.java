package app.wellread.web.session;

import app.wellread.assay.Choices;
import app.wellread.assay.Edits;
import app.wellread.assay.Plate;
import java.util.List;

/** What the user has done to one plate. */
record Work(Choices choices, Edits edits) {
  static Work of(Plate plate) {
    return new Work(plate.choices(), plate.edits());
  }

  Plate on(Plate plate) {
    return plate.with(choices).with(edits);
  }

  /** The part that no other file holds, and that closing the plate would lose. */
  Work ownPart() {
    return new Work(choices.withTemplate(null), new Edits(edits.list(), List.of()));
  }
}
