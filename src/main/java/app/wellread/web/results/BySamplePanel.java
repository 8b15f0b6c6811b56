package app.wellread.web.results;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.sheet.FinalCell;
import app.wellread.analysis.sheet.SampleJoin;
import app.wellread.assay.FinalOptions;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plan;
import app.wellread.assay.SampleSheet;
import app.wellread.table.TableName;
import app.wellread.web.edit.FinalCard;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.FileNames;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.TabName;
import app.wellread.web.ui.TableGrid;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One value for each sample and analyte, across all open plates, beside the lab's own sample sheet.
 */
final class BySamplePanel {
  private static final int MOST_NAMES = 40;

  private final Screen screen;
  private final StudyAnalysis study;

  private BySamplePanel(Screen screen) {
    this.screen = screen;
    study = screen.analysis();
  }

  static Component of(Screen screen) {
    return new BySamplePanel(screen).samples();
  }

  private void choose(String title, UnaryOperator<FinalOptions> change) {
    screen.run(StudyCommands.setFinalOptions(title, change));
  }

  private Component samples() {
    FinalOptions options = study.study().finalOptions();
    Div choices =
        Widgets.div(
            "toolbar final-choices",
            Widgets.select(
                "Below range",
                List.of(FinalOptions.Below.values()),
                BySamplePanel::title,
                options.below(),
                below ->
                    choose("Changed what stands for a value below range", now -> now.with(below))),
            Widgets.select(
                "Above range",
                List.of(FinalOptions.Above.values()),
                BySamplePanel::title,
                options.above(),
                above ->
                    choose("Changed what stands for a value above range", now -> now.with(above))));
    Div head = Widgets.div("card", choices);
    study
        .sampleSheet()
        .ifPresentOrElse(
            join -> addSheet(join, choices, head),
            () ->
                choices.add(
                    Widgets.pickFiles("Add a sample sheet"),
                    Widgets.hint("It adds columns such as group or visit.")));
    int problems = study.finalSheet().problems().size();
    if (problems > 0) {
      head.add(
          Widgets.message(
              "warning",
              "The analyte sheet has " + Numbers.count(problems, "warning") + ".",
              Widgets.link("See them", () -> screen.open(TabName.FINDINGS, FindingsTab.UNITS))));
    }
    return Widgets.div(
        "fill",
        head,
        TableGrid.ofResults(
            screen,
            study,
            TableName.FINAL_RESULTS.of(study),
            FileNames.ofFinalResults(study),
            cell -> FinalCard.open(screen, (FinalCell) cell)),
        Widgets.span(
            "hint centred",
            "Each value is the sample's best run, with the dilution applied. Click one to see its"
                + " replicates, or to correct it."));
  }

  private static String title(FinalOptions.StandIn standIn) {
    return Words.capitalised(standIn.title());
  }

  static Select<Integer> idColumn(Screen screen, SampleJoin join) {
    SampleSheet sheet = join.sheet();
    return Widgets.select(
        "ID column",
        IntStream.range(0, sheet.headings().size()).boxed().toList(),
        join::heading,
        sheet.idColumn(),
        column ->
            screen.run(
                StudyCommands.setFinalOptions(
                    "Changed the ID column",
                    now -> now.withSamples(sheet.choosing(column), now.samplesFile()))));
  }

  private void addSheet(SampleJoin join, Div choices, Div head) {

    choices.add(idColumn(screen, join));
    Div line = Widgets.div("remedies", Widgets.span("hint", join.summary()));

    line.add(
        Widgets.link(
            "Remove the sheet",
            () -> choose("Removed the sample sheet", now -> now.withSamples(null, null))));
    if (study.study().hasList()) {
      line.add(
          Widgets.link(
              "Stop planning", () -> choose("Stopped planning", now -> now.withPlan(null))));
    } else if (join.withoutSample() > 0) {
      line.add(
          Widgets.link(
              "Plan these samples",
              () ->
                  screen.run(
                      StudyCommands.setFinalOptions(
                          "Planned the samples of the sheet", now -> now.withPlan(Plan.STANDARD)),
                      screen::planNextPlate)));
    }
    head.add(line);
    List<String> first = join.firstMatches(3);
    if (!first.isEmpty()) {
      head.add(Widgets.hint("First matches: " + String.join("; ", first) + "."));
    }
    new SheetQuestions(screen).lines(join).forEach(head::add);
    List<String> problems = join.problems(MOST_NAMES);
    if (!problems.isEmpty()) {
      head.add(Widgets.message("warning", String.join(" ", problems)));
    }
  }
}
