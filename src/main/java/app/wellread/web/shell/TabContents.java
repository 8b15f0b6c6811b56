package app.wellread.web.shell;

import app.wellread.assay.Plate;
import app.wellread.web.charts.ChartsTab;
import app.wellread.web.curves.CurvesTab;
import app.wellread.web.file.FilePanel;
import app.wellread.web.overview.OverviewTab;
import app.wellread.web.plate.PlateTab;
import app.wellread.web.results.BySamplePanel;
import app.wellread.web.results.ResultsTab;
import app.wellread.web.review.ReviewTab;
import app.wellread.web.session.Workspace;
import app.wellread.web.state.Command;
import app.wellread.web.state.TabState;
import app.wellread.web.study.QualityTab;
import app.wellread.web.tables.TablesTab;
import app.wellread.web.ui.Screen;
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
import java.util.Set;

/** Builds each tab's content. */
public final class TabContents {
  private TabContents() {}

  /** Study appears with a second plate, and Review once one has been started. */
  static List<TabName> offered(Screen screen) {
    return Arrays.stream(TabName.values())
        .filter(tab -> screen.plateNames().size() > (tab == TabName.STUDY ? 1 : 0))
        .filter(tab -> tab != TabName.REVIEW || screen.selection().review().isPresent())
        .toList();
  }

  static Component build(TabName tab, Screen screen) {
    Plate plate = screen.plate();
    if (plate.analytes().isEmpty()
        && !Set.of(TabName.STUDY, TabName.REVIEW, TabName.FINAL, TabName.TABLES, TabName.FILE)
            .contains(tab)) {
      Div why =
          Widgets.div(
              "empty",
              new H2(
                  plate.source().reports().isEmpty()
                      ? "This project has no report yet"
                      : "No readings are open"));
      plate.readingFindings().forEach(finding -> why.add(new Paragraph(finding.message())));
      if (plate.source().reports().isEmpty()) {
        why.add(
            new Paragraph(
                "Or drop its export of pixel intensities and its template here, and Wellread works"
                    + " out the results."));
      }
      why.add(
          Widgets.primary(
              plate.source().reports().isEmpty()
                  ? "See its images and database"
                  : "See the report history",
              () -> screen.open(TabName.FILE)));
      return why;
    }
    return switch (tab) {
      case STUDY -> new QualityTab(screen);
      case OVERVIEW -> new OverviewTab(screen);
      case REVIEW -> ReviewTab.of(screen);
      case RESULTS -> ResultsTab.of(screen, screen.alone());
      case FINAL -> BySamplePanel.of(screen);
      case PLATE -> new PlateTab(screen);
      case CHARTS -> ChartsTab.of(screen);
      case CURVES -> new CurvesTab(screen);
      case TABLES -> TablesTab.of(screen, screen.alone(), tab.id());
      case FILE -> FilePanel.of(screen);
    };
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
      new HeaderBar(nowhere, () -> {}).update();
      Arrays.stream(TabName.values()).forEach(tab -> build(tab, nowhere));
    } finally {
      UI.setCurrent(null);
      Reference.reachabilityFence(offScreen);
    }
  }
}
