package app.wellread.web.ui;

import app.wellread.assay.Analyte;
import app.wellread.assay.Well;
import app.wellread.web.session.Workspace;

/** What a tab can ask of the page around it. */
public interface Screen {
  Workspace workspace();

  /** Draws the page again, after a change that reaches beyond the tab. */
  void refresh();

  void open(TabName tab);

  /** Discards everything that is open, and starts afresh. */
  void close();

  default void goTo(Well well) {
    workspace().selection().select(well);
    open(TabName.PLATE);
  }

  /** Shows a well, with the well card pointing at one analyte. */
  default void goTo(Well well, Analyte analyte) {
    workspace().selection().select(analyte.name());
    goTo(well);
  }

  default void openPlate(String name) {
    workspace().show(name);
    open(TabName.OVERVIEW);
  }

  default void goToCurve(Analyte analyte) {
    workspace().selection().select(analyte.name());
    open(TabName.CURVES);
  }

  /** For a click on a chart, whose target may or may not be a well. */
  default void goToWell(String label) {
    Well.parse(label).ifPresent(this::goTo);
  }

  default Downloads downloads() {
    return new Downloads(workspace().visitor().services());
  }
}
