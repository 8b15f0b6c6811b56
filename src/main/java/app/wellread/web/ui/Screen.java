package app.wellread.web.ui;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.assay.Study;
import app.wellread.assay.Well;
import app.wellread.web.session.LibraryActions;
import app.wellread.web.session.Visitor;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.Command;
import app.wellread.web.state.LibraryLink;
import app.wellread.web.state.OpenStudy;
import app.wellread.web.state.Outcome;
import app.wellread.web.state.TabState;
import app.wellread.web.view.ReviewTrail;
import app.wellread.web.view.Selection;
import java.io.IOException;
import java.util.List;

/**
 * What a view can ask of the page around it. A view reads the state that the page was drawn from,
 * and changes it only by {@link #run}. The page is then drawn again without being asked.
 */
public interface Screen {
  /**
   * Work that may have to wait, and ends in a command. An exception's message is shown as a
   * refusal.
   */
  interface Work {
    Outcome run() throws IOException;
  }

  /** For work in the background and for downloads, which must see the newest state. */
  Workspace workspace();

  /** What the page shows. */
  TabState state();

  /**
   * Runs a command, and then {@code applied} if it was. The reason for a refusal is shown in the
   * open dialog, or else at the top of the page.
   */
  void run(Command command, Runnable applied);

  /** The same for work that runs outside the session's lock, while the page shows this text. */
  void inBackground(String text, Work work, Runnable applied);

  void open(TabName tab);

  /** The tab that is shown. */
  TabName tab();

  /** Puts the place that the user has moved to, such as a sub-tab, into the browser's history. */
  void moved();

  /** Opens a study of the library. {@code shown} then goes to a place in it. */
  void openKept(String id, Runnable shown);

  default void run(Command command) {
    run(command, () -> {});
  }

  default void inBackground(String text, Work work) {
    inBackground(text, work, () -> {});
  }

  /** Runs this once the steps that are on their way to the disk have arrived, or failed to. */
  default void afterSaving(Runnable then) {
    if (workspace().state().open().has(LibraryLink.Standing.SAVING)) {
      inBackground("Saving…", new LibraryActions(workspace())::awaitSaving, then);
    } else {
      then.run();
    }
  }

  default Visitor visitor() {
    return workspace().visitor();
  }

  /** Whether Wellread runs as a program of the user's own PC. */
  default boolean isDesktop() {
    return visitor().resources().settings().desktop();
  }

  default Selection selection() {
    return workspace().selection();
  }

  default OpenStudy openStudy() {
    return state().open();
  }

  default boolean hasStudy() {
    return openStudy().hasStudy();
  }

  default List<String> plateNames() {
    return openStudy().plateNames();
  }

  default StudyAnalysis analysis() {
    return openStudy().analysis();
  }

  default Study study() {
    return openStudy().study();
  }

  /** Whether the page is on the level of one plate, and not on that of the study. */
  default boolean showsOnePlate() {
    return tab().isOfPlate(analysis().isJoined());
  }

  /** The plate that the tabs show. */
  default PlateAnalysis analysed() {
    return analysis().plate(selection().plate()).orElseGet(() -> analysis().plates().get(0));
  }

  default Plate plate() {
    return analysed().plate();
  }

  default Judgement judged() {
    return analysis().judge(analysed());
  }

  /** That plate on its own. */
  default StudyAnalysis alone() {
    return analysis().only(analysed());
  }

  default void goTo(Well well) {
    selection().select(well);
    open(TabName.PLATE, "Map");
  }

  /** Shows a well, with the well card pointing at one analyte. */
  default void goTo(Well well, Analyte analyte) {
    selection().select(analyte.name());
    goTo(well);
  }

  default void open(TabName tab, String subTab) {
    TabName shown = analysis().isJoined() ? tab : tab.forOnePlate();
    selection().showSubTab(shown.id(), SubTabs.id(subTab));
    open(shown);
  }

  /**
   * Starts a review of one plate or, with an empty ID, of the study. {@code first} is a step's key,
   * or empty for the worst.
   */
  default void review(String plateId, String first) {
    selection().start(new ReviewTrail(study(), plateId, first));
    open(TabName.REVIEW);
  }

  default void planNextPlate() {
    open(TabName.NEXT_PLATE);
  }

  default void openPlate(String name) {
    selection().showPlate(name);
    open(TabName.OVERVIEW);
  }

  default void goToCurve(Analyte analyte) {
    selection().select(analyte.name());
    open(TabName.CURVES);
  }

  /** For a click on a chart, whose target may or may not be a well. */
  default void goToWell(String label) {
    Well.parse(label).ifPresent(this::goTo);
  }

  /** Its links work for as long as the study that the page shows now is open. */
  default Downloads downloads() {
    Workspace workspace = workspace();
    String opening = openStudy().opening();
    return new Downloads(
        visitor().resources(), () -> workspace.state().open().opening().equals(opening));
  }
}
