package app.wellread.web.ui;

import app.wellread.assay.Analyte;
import app.wellread.assay.Well;
import app.wellread.web.session.OpenStudy;
import app.wellread.web.session.Workspace;
import app.wellread.web.view.ReviewTrail;
import java.util.Optional;

/** What a tab can ask of the page around it. */
public interface Screen {
  Workspace workspace();

  /** Draws the page again, after a change that reaches beyond the tab. */
  void refresh();

  void open(TabName tab);

  /** Puts the place that the user has moved to, such as a sub-tab, into the browser's history. */
  void moved();

  /** Closes every plate, with an offer to undo that. */
  void close();

  /** Runs work that reads files outside the session's lock, and then shows what it brought. */
  void inBackground(String text, Runnable work);

  /** The same for work that is no drop. {@code done} draws what follows. */
  void inBackground(String text, Runnable work, Runnable done);

  /** Opens a study of the library. {@code shown} then goes to a place in it. */
  void openKept(String id, Runnable shown);

  void closeDialogs();

  default void goTo(Well well) {
    workspace().selection().select(well);
    open(TabName.PLATE);
  }

  /** Shows a well, with the well card pointing at one analyte. */
  default void goTo(Well well, Analyte analyte) {
    workspace().selection().select(analyte.name());
    goTo(well);
  }

  default void open(TabName tab, String subTab) {
    workspace().selection().showSubTab(tab.id(), SubTabs.id(subTab));
    open(tab);
  }

  /**
   * Starts a review of one plate or, with an empty ID, of the study. {@code first} is a step's key,
   * or empty for the worst.
   */
  default void review(String plateId, String first) {
    workspace().selection().start(new ReviewTrail(workspace().study(), plateId, first));
    open(TabName.REVIEW);
  }

  default void planNextPlate() {
    open(TabName.FINAL, "Run again");
  }

  default void openPlate(String name) {
    workspace().selection().showPlate(name);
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
    Optional<OpenStudy> kept = workspace().kept();
    return new Downloads(
        workspace().visitor().resources(), () -> kept.filter(OpenStudy::isWithdrawn).isEmpty());
  }
}
