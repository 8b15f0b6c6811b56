package app.wellread.web.results;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Quantity;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.review.NextPlates;
import app.wellread.assay.RerunChoice;
import app.wellread.assay.Well;
import app.wellread.chart.TemplateMaps;
import app.wellread.export.Csv;
import app.wellread.export.Format;
import app.wellread.export.Templates;
import app.wellread.export.figure.PipettingSheet;
import app.wellread.web.edit.NoRepeatDialog;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.FileNames;
import app.wellread.web.ui.NumberBox;
import app.wellread.web.ui.PlateWidget;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sheet;
import app.wellread.web.ui.StudyFiles;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The next plate as a map, beside the list of its samples, from which each can be left out or given
 * another dilution.
 */
public final class NextPlateTab {
  private static final int MOST_PROBLEMS = 4;
  private final Screen screen;
  private final NextPlates next;

  /** A row of the list for a sample that has not been run. */
  private record FirstRun(NextPlates.Layout plate, NextPlates.Placed run) {}

  private NextPlateTab(Screen screen) {
    this.screen = screen;
    next = NextPlates.of(screen.analysis());
  }

  public static Component of(Screen screen) {
    NextPlateTab panel = new NextPlateTab(screen);
    if (panel.next.wanted().isEmpty()
        && panel.next.waiting() == 0
        && !screen.plateNames().isEmpty()) {
      return Widgets.empty(panel.next.summary());
    }
    return Widgets.div("fill", panel.head(), Widgets.div("next-plate", panel.map(), panel.list()));
  }

  private Div head() {
    StudyAnalysis study = screen.analysis();
    Div actions = Widgets.div("actions");
    if (!next.plates().isEmpty()) {
      Anchor template =
          StudyFiles.link(
              screen,
              next.plates().size() > 1 ? "Download the templates" : "Download the template",
              Format.TEMPLATE,
              Csv.EXCEL);
      template.addClassName("primary");
      actions.add(
          template, StudyFiles.link(screen, "Pipetting sheet (PDF)", Format.PIPETTING, Csv.EXCEL));
    }
    Div head = Widgets.div("card", Widgets.div("card-head", new H2(next.summary()), actions));
    if (next.waiting() > 0 || study.plates().isEmpty()) {
      head.add(PlanForm.of(screen));
    }
    next.problems().stream()
        .limit(MOST_PROBLEMS)
        .forEach(problem -> head.add(Widgets.message("warning", problem)));
    if (next.problems().size() > MOST_PROBLEMS) {
      head.add(
          Widgets.hint(
              "The list has " + (next.problems().size() - MOST_PROBLEMS) + " more such faults."));
    }
    List<String> above = NoRepeatDialog.analytes(study);
    if (!above.isEmpty()) {
      head.add(
          Widgets.div(
              "remedies",
              Widgets.span(
                  "hint",
                  "Some are repeated for being above range in " + Words.list(above, 3) + "."),
              Widgets.link("Above range is enough…", () -> NoRepeatDialog.open(screen))));
    }
    if (study
        .bestDilutions()
        .anyMatch(best -> best.chosen().stream().anyMatch(run -> run.status().needsAttention()))) {
      head.add(
          Widgets.div(
              "remedies",
              Widgets.span("hint", "This includes samples with values that are still to check."),
              Widgets.link("Review them first", () -> screen.review("", ""))));
    }
    return head;
  }

  private Div map() {
    Div card = Widgets.div("card");
    card.setVisible(!next.plates().isEmpty());
    if (next.plates().isEmpty()) {
      return card;
    }
    NextPlates.Layout first = next.plates().get(0);
    PlateWidget plate =
        new PlateWidget(TemplateMaps.of(first.name(), first.template()), well -> {});
    if (next.plates().size() > 1) {
      Div files = Widgets.div("actions", filesOf(first));
      card.add(
          Widgets.div(
              "toolbar",
              Widgets.select(
                  "Plate",
                  next.plates(),
                  NextPlates.Layout::name,
                  first,
                  chosen -> {
                    plate.show(TemplateMaps.of(chosen.name(), chosen.template()));
                    Widgets.replace(files, filesOf(chosen));
                  }),
              files));
    }
    card.add(plate);
    return card;
  }

  private Component[] filesOf(NextPlates.Layout plate) {
    String name = FileNames.of(screen.openStudy()) + " " + plate.name();
    return new Component[] {
      screen
          .downloads()
          .link("Its template", name + ".csv", out -> Templates.write(plate.template(), out)),
      screen
          .downloads()
          .link(
              "Its pipetting sheet",
              name + " pipetting sheet.pdf",
              out -> PipettingSheet.write(next, List.of(plate), out))
    };
  }

  private Sheet list() {
    List<FirstRun> firstRuns =
        next.plates().stream()
            .flatMap(
                plate ->
                    plate.samples().stream()
                        .filter(run -> screen.analysis().isWaiting(run.sample()))
                        .map(run -> new FirstRun(plate, run)))
            .toList();
    int repeats = next.wanted().size();
    Sheet sheet =
        new Sheet(
            firstRuns.isEmpty() ? "Samples to repeat" : "Samples to run",
            screen.selection().table("Next plate"));
    List<Sheet.Heading> headings =
        List.of(
            new Sheet.Heading("Repeat", ""),
            new Sheet.Heading("Sample", ""),
            new Sheet.Heading("Dilution", "number"),
            new Sheet.Heading("Wells", ""),
            new Sheet.Heading("Why", "wrapped"));
    // Without a repeat, the first and the last column would say nothing.
    int from = repeats == 0 ? 1 : 0;
    int to = headings.size() - from;
    sheet.show(
        headings.subList(from, to),
        repeats + firstRuns.size(),
        row ->
            (row < repeats ? cells(next.wanted().get(row)) : cells(firstRuns.get(row - repeats)))
                .subList(from, to));
    return sheet;
  }

  private List<Sheet.Cell> cells(FirstRun first) {
    NextPlates.Placed run = first.run();
    return Stream.of(
            "",
            run.sample(),
            Words.dilution(run.dilution()),
            wells(first.plate(), run),
            run.reason())
        .map(Sheet.Cell::of)
        .toList();
  }

  private String wells(NextPlates.Layout plate, NextPlates.Placed run) {
    return (next.plates().size() > 1 ? plate.name() + ": " : "") + Well.join(run.wells());
  }

  private List<Sheet.Cell> cells(NextPlates.Wanted run) {
    Double dilution = run.dilution();
    String sample = run.sample();
    if (dilution == null) {
      return List.of(
          new Sheet.Cell(
              "☐ No",
              "link",
              "Put " + sample + " back",
              () -> choose("Put " + sample + " back on the next plate", run, run.proposed())),
          new Sheet.Cell(sample, "struck", "", null),
          Sheet.Cell.of(""),
          Sheet.Cell.of(""),
          Sheet.Cell.of(run.reason()));
    }
    return List.of(
        new Sheet.Cell(
            "☑ Yes",
            "link",
            "Leave " + sample + " out",
            () -> choose("Left " + sample + " off the next plate", run, null)),
        Sheet.Cell.of(sample),
        new Sheet.Cell(
            Words.dilution(dilution) + (dilution == run.proposed() ? "" : Quantity.EDITED),
            "link",
            "Change the dilution of " + sample,
            () -> askDilution(run)),
        Sheet.Cell.of(wells(sample, dilution)),
        Sheet.Cell.of(run.reason()));
  }

  private String wells(String sample, double dilution) {
    return next.plates().stream()
        .flatMap(
            plate ->
                plate.samples().stream()
                    .filter(
                        placed -> placed.sample().equals(sample) && placed.dilution() == dilution)
                    .map(placed -> wells(plate, placed)))
        .collect(joining("; "));
  }

  private void askDilution(NextPlates.Wanted run) {
    Dialog dialog = Widgets.dialog("Dilution of " + run.sample(), "Cancel");
    NumberBox factor = NumberBox.ofDilution("Dilution, such as 1:50", run.dilution());
    factor.setAutofocus(true);
    factor.setAutoselect(true);
    dialog.add(Widgets.hint("Wellread proposes " + Words.dilution(run.proposed()) + "."), factor);
    Widgets.confirm(
        dialog,
        "Change",
        () ->
            factor
                .number(typed -> typed >= 1, "of 1 or more")
                .ifPresent(
                    typed -> {
                      dialog.close();
                      choose("Changed the next dilution of " + run.sample(), run, typed);
                    }));
    dialog.open();
  }

  private void choose(String title, NextPlates.Wanted run, @Nullable Double dilution) {
    screen.run(
        StudyCommands.setFinalOptions(
            title, now -> now.with(new RerunChoice(run.sample(), run.proposed(), dilution))));
  }
}
