package app.wellread.web.shell;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.review.Review;
import app.wellread.assay.Plate;
import app.wellread.table.TableName;
import app.wellread.web.charts.ChartsTab;
import app.wellread.web.curves.CurvesTab;
import app.wellread.web.file.Project;
import app.wellread.web.overview.OverviewTab;
import app.wellread.web.plate.ImageTab;
import app.wellread.web.plate.PlateTab;
import app.wellread.web.results.FindingsTab;
import app.wellread.web.results.NextPlateTab;
import app.wellread.web.results.ResultsTab;
import app.wellread.web.review.ReviewTab;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.Command;
import app.wellread.web.state.TabState;
import app.wellread.web.study.PlatesTab;
import app.wellread.web.study.QualityTab;
import app.wellread.web.tables.TablesTab;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SubTabs;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Says which tabs are on offer, and builds the content of each. */
public final class TabContents {
  private static final List<TabName> BEFORE_THE_FIRST_PLATE =
      List.of(TabName.PLATES, TabName.NEXT_PLATE);

  private TabContents() {}

  /** The tab that stands for the wanted one, with the plates that are open now. */
  static TabName placeOf(TabName wanted, Screen screen) {
    if (screen.plateNames().isEmpty()) {
      return BEFORE_THE_FIRST_PLATE.contains(wanted) ? wanted : TabName.NEXT_PLATE;
    }
    return screen.analysis().isJoined() ? wanted : wanted.forOnePlate();
  }

  /** The tabs of the level that the page is on. The one that is shown stays until it is left. */
  static List<TabName> offered(Screen screen) {
    StudyAnalysis study = screen.analysis();
    if (study.plates().isEmpty()) {
      return BEFORE_THE_FIRST_PLATE;
    }
    return Arrays.stream(TabName.values())
        .filter(tab -> tab.isOfPlate(study.isJoined()) == screen.showsOnePlate())
        .filter(tab -> tab == screen.tab() || applies(tab, study))
        .toList();
  }

  private static boolean applies(TabName tab, StudyAnalysis study) {
    return switch (tab) {
      case REVIEW -> Review.hasSteps(study, study.plates());
      case NEXT_PLATE ->
          study.finalSheet().samples().stream()
              .anyMatch(
                  sample -> study.isWaiting(sample) || study.repeats(sample).findAny().isPresent());
      default -> true;
    };
  }

  static Component build(TabName tab, Screen screen) {
    return switch (tab) {
      case PLATES -> PlatesTab.of(screen);
      case OVERVIEW -> ifRead(screen, OverviewTab::new);
      case REVIEW -> ReviewTab.of(screen);
      case STUDY_RESULTS -> ResultsTab.ofStudy(screen);
      case RESULTS -> ifRead(screen, ResultsTab::ofPlate);
      case QUALITY -> QualityTab.of(screen);
      case FINDINGS -> FindingsTab.of(screen);
      case PLATE -> plate(screen);
      case CHARTS -> ifRead(screen, ChartsTab::of);
      case CURVES -> ifRead(screen, CurvesTab::new);
      case NEXT_PLATE -> NextPlateTab.of(screen);
      case STUDY_TABLES -> TablesTab.ofStudy(screen);
      case TABLES -> TablesTab.ofPlate(screen);
    };
  }

  private static Component plate(Screen screen) {
    SubTabs views =
        new SubTabs(screen, TabName.PLATE).with("Map", () -> ifRead(screen, PlateTab::new));
    Project.of(screen, screen.plate())
        .ifPresent(project -> views.with("Image", () -> ImageTab.of(project)));
    return views.above("Views of the plate");
  }

  /** A view of the plate's readings, or why it has none. */
  private static Component ifRead(Screen screen, Function<Screen, Component> view) {
    Plate plate = screen.plate();
    if (!plate.analytes().isEmpty()) {
      return view.apply(screen);
    }
    boolean hasReports = !plate.source().reports().isEmpty();
    Div why =
        Widgets.div(
            "empty",
            new H2(hasReports ? "No readings are open" : "This project has no report yet"));
    plate.readingFindings().forEach(finding -> why.add(new Paragraph(finding.message())));
    if (hasReports) {
      why.add(
          Widgets.primary(
              "See the report history",
              () -> screen.open(TabName.TABLES, TableName.REPORTS.title())));
    } else {
      why.add(
          new Paragraph(
              "Or drop its export of pixel intensities and its template here, and Wellread works"
                  + " out the results."),
          Widgets.primary("See its images", () -> screen.open(TabName.PLATE, "Image")));
    }
    return why;
  }

  /** Builds every tab once, off screen, to load and compile their code. */
  public static void rehearse(Workspace workspace) {
    Screen nowhere =
        new Screen() {
          @Override
          public Workspace workspace() {
            return workspace;
          }

          @Override
          public TabState state() {
            return workspace.state();
          }

          @Override
          public void run(Command command, Runnable applied) {}

          @Override
          public void open(TabName tab) {}

          @Override
          public TabName tab() {
            return TabName.OVERVIEW;
          }

          @Override
          public void moved() {}

          @Override
          public void inBackground(String text, Work work, Runnable applied) {}

          @Override
          public void openKept(String id, Runnable shown) {}
        };
    // Download links ask the current UI for its number.
    UI offScreen = new UI();
    UI.setCurrent(offScreen);
    try {
      new HeaderBar(nowhere).update();
      Arrays.stream(TabName.values()).forEach(tab -> build(tab, nowhere));
    } finally {
      UI.setCurrent(null);
      Reference.reachabilityFence(offScreen);
    }
  }
}
