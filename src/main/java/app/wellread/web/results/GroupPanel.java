package app.wellread.web.results;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.chart.GroupCharts;
import app.wellread.table.Column;
import app.wellread.table.SummaryTables;
import app.wellread.table.Table;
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
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the study found: one analyte's final values and categories in each group, as figures and as
 * tables.
 */
final class GroupPanel {
  private static final Set<String> CHOSEN_ABOVE = Set.of("analyte", "unit");

  /** The two ends of an interval share a column. */
  private static final String LOW = "ci_low";

  private static final String HIGH = "ci_high";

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
        .map(heading -> study.with(study.study().finalOptions().groupedBy(heading)))
        .orElse(study);
  }

  private void groupBy(String heading) {
    if (screen.openStudy().isForLooking()) {
      screen.selection().lookAtGroups(heading);
      screen.open(screen.tab());
    } else {
      screen.selection().lookAtGroups(null);
      screen.run(
          StudyCommands.setFinalOptions("Changed the groups", now -> now.groupedBy(heading)));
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
            panel.groupChooser(),
            Widgets.hint(
                panel.sheet.groupedBy().equals(screen.analysis().finalSheet().groupedBy())
                    ? "Click a point to see its runs."
                    : "These groups are only shown here. The study and its downloads are"
                        + " unchanged.")),
        panel.panels,
        Widgets.hint(SummaryTables.KEY + " The downloads have every analyte."));
  }

  private Component groupChooser() {
    return study
        .sampleSheet()
        .<Component>map(
            join ->
                Widgets.optionalSelect(
                    "Group by",
                    "Nothing",
                    join.columns().stream().map(join::heading).distinct().toList(),
                    heading -> heading,
                    sheet.groupedBy().orElse(null),
                    heading -> groupBy(heading.orElse(""))))
        .orElseGet(() -> Widgets.pickFiles("Add a sample sheet, for groups"));
  }

  private void show(Analyte analyte) {
    Div values =
        ChartView.panel(
            screen,
            study,
            GroupCharts.values(sheet, analyte),
            sample ->
                sheet.value(sample, analyte).ifPresent(value -> FinalCard.open(screen, value)));
    values.add(table(SummaryTables.groups("", study, List.of(analyte))));
    Widgets.replace(panels, values);
    if (sheet.categorised().contains(analyte)) {
      Div categories =
          ChartView.panel(screen, study, GroupCharts.categories(sheet, analyte), nothing -> {});
      categories.add(table(SummaryTables.categories("", study, List.of(analyte))));
      panels.add(categories);
    }
  }

  private static SmallTable table(Table table) {
    List<Column> columns =
        table.columns().stream()
            .filter(column -> !CHOSEN_ABOVE.contains(column.name()) && !column.name().equals(HIGH))
            .toList();
    SmallTable small =
        new SmallTable(
            columns.stream()
                .map(
                    column ->
                        (column.type().isNumeric() ? "#" : "")
                            + (column.name().equals(LOW) ? "95% interval" : column.heading()))
                .toArray(String[]::new));
    table
        .rows()
        .forEach(
            row -> small.row(columns.stream().map(column -> text(table, column, row)).toArray()));
    return small;
  }

  private static String text(Table table, Column column, List<@Nullable Object> row) {
    Object cell = row.get(table.columns().indexOf(column));
    if (column.name().equals(LOW)
        && cell instanceof Double low
        && row.get(table.indexOf(HIGH)) instanceof Double high) {
      return Numbers.percent(low) + " to " + Numbers.percent(high);
    }
    return cell instanceof Double percent ? Numbers.percent(percent) : column.display(cell);
  }
}
