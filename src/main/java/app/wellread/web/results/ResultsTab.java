package app.wellread.web.results;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.Value;
import app.wellread.assay.Measure;
import app.wellread.table.ValueTables;
import app.wellread.web.edit.ValueCard;
import app.wellread.web.library.SignedPanel;
import app.wellread.web.ui.FileNames;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SubTabs;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.TableGrid;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;

/** The one table of results: by sample, and run by run where that shows other numbers. */
public final class ResultsTab {
  private static final String BY_SAMPLE = "By sample";
  private static final String EVERY_RUN = "Every run";

  private ResultsTab() {}

  public static Component ofStudy(Screen screen) {
    return views(screen, TabName.STUDY_RESULTS).above("Views of the results");
  }

  /**
   * A plate of a study shows its own runs, because a sample's final value may come from another
   * plate. A plate that is open alone has its findings here too.
   */
  public static Component ofPlate(Screen screen) {
    if (screen.analysis().isJoined()) {
      return everyRun(screen, screen.alone());
    }
    SubTabs views = views(screen, TabName.RESULTS);
    return (hasFinalValues(screen.analysis()) ? FindingsTab.addTo(views, screen) : views)
        .above("Views of the results");
  }

  private static SubTabs views(Screen screen, TabName tab) {
    StudyAnalysis study = screen.analysis();
    SubTabs views = new SubTabs(screen, tab);
    if (hasFinalValues(study)) {
      views.with(BY_SAMPLE, () -> BySamplePanel.of(screen));
    }
    if (!hasFinalValues(study) || runsDiffer(study)) {
      views.with(EVERY_RUN, () -> everyRun(screen, study));
    }
    return SignedPanel.addTo(views, screen);
  }

  private static boolean hasFinalValues(StudyAnalysis study) {
    return !study.sampleNames().isEmpty() && !study.finalSheet().analytes().isEmpty();
  }

  /** Whether a run has a number that the table by sample does not show. */
  private static boolean runsDiffer(StudyAnalysis study) {
    return study.plates().stream()
            .flatMap(plate -> plate.runs().stream())
            .anyMatch(run -> run.measure() != Measure.CONCENTRATION)
        || study.sampleNames().stream()
            .flatMap(sample -> study.finalSheet().values(sample).stream())
            .anyMatch(value -> !value.isItsOnlyRun());
  }

  private static Component everyRun(Screen screen, StudyAnalysis study) {
    return Widgets.div(
        "fill",
        TableGrid.ofResults(
            screen,
            study,
            ValueTables.bySample(study),
            FileNames.ofResults(study),
            cell -> ValueCard.open(screen, (Value) cell)),
        Widgets.span(
            "hint centred",
            (study.finalSheet().analytes().isEmpty()
                    ? "These are pixel intensities only. For concentrations, type the top"
                        + " calibrators under Curves."
                    : "The dilution is already applied.")
                + " Click a value to see its replicates, or to correct"
                + " it."));
  }
}
