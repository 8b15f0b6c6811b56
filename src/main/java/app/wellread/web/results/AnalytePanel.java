package app.wellread.web.results;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.FinalSheet;
import app.wellread.analysis.sheet.JoinOffer;
import app.wellread.assay.Analyte;
import app.wellread.assay.AnalyteSheet;
import app.wellread.export.Csv;
import app.wellread.table.SummaryTables;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sheet;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import java.util.List;

/** The analyte sheet, with one row for each analyte. A click on a row opens its form. */
final class AnalytePanel {
  private static final int MOST_WARNINGS = 8;

  private final Screen screen;
  private final StudyAnalysis study;
  private final FinalSheet sheet;

  private AnalytePanel(Screen screen) {
    this.screen = screen;
    study = screen.analysis();
    sheet = study.finalSheet();
  }

  static Component of(Screen screen) {
    AnalytePanel panel = new AnalytePanel(screen);
    return panel.sheet.analytes().isEmpty()
        ? Widgets.empty("No analyte has concentrations, so there is nothing to convert or to cut.")
        : Widgets.div("fill", panel.head(), panel.list());
  }

  private void set(String title, AnalyteSheet other) {
    screen.run(StudyCommands.setFinalOptions(title, now -> now.with(other)));
  }

  private Div head() {
    AnalyteSheet typed = study.study().finalOptions().analytes();
    Div actions = Widgets.div("actions", Widgets.pickFiles("Add an analyte sheet"));
    if (sheet.analytes().size() > 1) {
      actions.addComponentAsFirst(
          Widgets.button("Add a derived value…", () -> DerivedForm.open(screen)));
    }
    if (!typed.equals(AnalyteSheet.NONE)) {
      actions.add(
          screen
              .downloads()
              .link(
                  "Download the analyte sheet",
                  "analyte sheet.csv",
                  out -> Csv.EXCEL.write(SummaryTables.analyteSheet(typed), out)),
          Widgets.button("Remove it", () -> set("Removed the analyte sheet", AnalyteSheet.NONE)));
    }
    Div head =
        Widgets.div(
            "card",
            Widgets.div(
                "toolbar",
                Widgets.hint(
                    "Click an analyte to give it another name or unit, or cut-offs. This changes"
                        + " the final results alone."),
                actions));
    for (JoinOffer offer : JoinOffer.of(sheet, study.finalNames(), study.study().plates())) {
      head.add(
          Widgets.message(
              "",
              Words.list(offer.columns().stream().map(Analyte::heading).toList(), 4)
                  + " look like one analyte.",
              Widgets.button(
                  "Join as " + offer.joined().heading(),
                  () ->
                      set(
                          "Joined " + offer.joined().name(),
                          offer.applyTo(sheet, study.finalNames(), study.study().plates())))));
    }
    List<String> problems = sheet.problems();
    problems.stream()
        .limit(MOST_WARNINGS)
        .forEach(problem -> head.add(Widgets.message("warning", problem)));
    if (problems.size() > MOST_WARNINGS) {
      head.add(Widgets.hint("The workbook's Record lists all " + problems.size() + " warnings."));
    }
    sheet.fallThroughs().stream()
        .limit(MOST_WARNINGS)
        .forEach(note -> head.add(Widgets.hint(note)));
    return head;
  }

  private Sheet list() {
    Sheet list = new Sheet("Analytes", screen.selection().table("Analyte sheet"));
    list.show(
        List.of(
            new Sheet.Heading("Analyte", "frozen"),
            new Sheet.Heading("Unit", ""),
            new Sheet.Heading("From", "wrapped"),
            new Sheet.Heading("Categories", "wrapped"),
            new Sheet.Heading("Samples", "wrapped")),
        sheet.analytes().size(),
        row -> cells(sheet.analytes().get(row)));
    return list;
  }

  private List<Sheet.Cell> cells(Analyte analyte) {
    String rules = sheet.rules().describe(analyte.name());
    return List.of(
        new Sheet.Cell(analyte.name(), "link", "", () -> AnalyteForm.open(screen, analyte)),
        Sheet.Cell.of(analyte.unit()),
        Sheet.Cell.of(
            sheet
                .derived(analyte)
                .map(column -> column.definition().how().title())
                .orElseGet(
                    () ->
                        AnalyteForm.sources(study, analyte).stream()
                            .map(Analyte::heading)
                            .distinct()
                            .collect(joining(", ")))),
        Sheet.Cell.of(rules),
        Sheet.Cell.of(rules.isEmpty() ? "" : AnalyteForm.counts(study, analyte)));
  }
}
