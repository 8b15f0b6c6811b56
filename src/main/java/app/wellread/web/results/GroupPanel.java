package app.wellread.web.results;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.Analyte;
import app.wellread.assay.FinalOptions;
import app.wellread.chart.GroupCharts;
import app.wellread.table.BriefTable;
import app.wellread.table.SummaryTables;
import app.wellread.web.edit.FinalCard;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.ChartView;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the study found: one analyte's final values and categories in each group, as figures and as
 * tables.
 */
final class GroupPanel {

  private final Screen screen;
  private final StudyAnalysis study;
  private final FinalSheet sheet;
  private final Div panels = Widgets.div("panels two by-group");

  private GroupPanel(Screen screen) {
    this.screen = screen;
    study = shown(screen);
    sheet = study.finalSheet();
  }

  /**
   * A study that is signed, or only open to read, can be looked at by other groups without changing
   * it.
   */
  private static StudyAnalysis shown(Screen screen) {
    StudyAnalysis study = screen.analysis();
    return screen
        .selection()
        .groupBy()
        .filter(any -> screen.openStudy().isForLooking())
        .map(headings -> study.with(grouped(study.study().finalOptions(), headings)))
        .orElse(study);
  }

  private static FinalOptions grouped(FinalOptions options, List<String> headings) {
    return options.with(options.grouping().by(headings));
  }

  private void groupBy(List<String> headings) {
    if (screen.openStudy().isForLooking()) {
      screen.selection().lookAtGroups(headings);
      screen.open(screen.tab());
    } else {
      screen.selection().lookAtGroups(null);
      screen.run(
          StudyCommands.setFinalOptions("Changed the groups", now -> grouped(now, headings)));
    }
  }

  static Component of(Screen screen) {
    GroupPanel panel = new GroupPanel(screen);
    if (panel.sheet.analytes().isEmpty() || panel.study.sampleNames().isEmpty()) {
      return Widgets.empty("No sample has a concentration, so there is nothing to sum up.");
    }
    Select<Analyte> analytes =
        Widgets.analytes(screen.selection(), panel.sheet.analytes(), panel::show);
    panel.show(analytes.getValue());
    return Widgets.div(
        "card",
        Widgets.div(
            "toolbar",
            analytes,
            panel.groupChoosers(),
            Widgets.hint(
                panel.sheet.groupedBy().equals(screen.analysis().finalSheet().groupedBy())
                    ? "Click a point to see its runs."
                    : "These groups are only shown here. The study and its downloads are"
                        + " unchanged.")),
        Widgets.div(
            "",
            panel.sheet.peopleTwice().stream()
                .map(text -> Widgets.message("warning", text))
                .toArray(Component[]::new)),
        panel.panels,
        Widgets.hint(
            SummaryTables.KEY
                + " "
                + BriefTable.KEY_OF_MEANS
                + " The downloads have every analyte."));
  }

  private Component groupChoosers() {
    SampleJoin join = study.sampleSheet().orElse(null);
    if (join == null) {
      return Widgets.pickFiles("Add a sample sheet, for groups");
    }
    List<String> now = Stream.concat(sheet.groupHeadings().stream(), Stream.of("", "")).toList();
    Div choosers =
        Widgets.div(
            "toolbar",
            SheetColumns.select(
                "Group by",
                "Nothing",
                join,
                now.get(0),
                heading -> groupBy(List.of(heading, now.get(1)))));
    if (join.headings().size() > 1 && !now.get(0).isEmpty()) {
      choosers.add(
          SheetColumns.select(
              "And by",
              "Nothing",
              join,
              now.get(1),
              heading -> groupBy(List.of(now.get(0), heading))));
    }
    if (join.headings().size() > 1 && sheet.visits().isEmpty()) {
      choosers.add(
          Widgets.button("Follow people over visits…", () -> VisitsDialog.open(screen, join)));
    }
    return choosers;
  }

  private void show(Analyte analyte) {
    Div values =
        ChartView.panel(
            screen,
            study,
            GroupCharts.values(sheet, analyte),
            sample -> FinalCard.open(screen, sample, analyte));
    values.add(SmallTable.of(BriefTable.ofGroups(sheet, List.of(analyte)).withoutAnalyte()));
    Widgets.replace(panels, values);
    if (sheet.categorised().contains(analyte)) {
      Div categories =
          ChartView.panel(screen, study, GroupCharts.categories(sheet, analyte), nothing -> {});
      categories.add(
          SmallTable.of(BriefTable.ofCategories(sheet, List.of(analyte)).withoutAnalyte()));
      panels.add(categories);
    }
  }
}
