package app.wellread.web.study;

import static java.util.Objects.requireNonNull;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.plate.Disposition;
import app.wellread.analysis.plate.Judgement;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Plate;
import app.wellread.assay.SampleNames;
import app.wellread.web.edit.DecisionDialogs;
import app.wellread.web.state.StudyCommands;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Sheet;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.popover.Popover;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The study's plates by their analytes. Each cell is a verdict, and leads to its plate. */
final class PlateGrid {
  /**
   * What fits a screen of 1366 by 768. Up to twice as many plates of a small panel stand in two
   * blocks.
   */
  private static final int ROWS_ON_SCREEN = 20;

  private static final int MOST_ANALYTES_IN_A_BLOCK = 16;
  private static final int MOST_LEVEL_HEADINGS = 10;

  private final Screen screen;
  private final StudyAnalysis study;
  private final List<PlateAnalysis> plates;
  private final List<Analyte> analytes;
  private final List<Plate> lotChanges;

  /** Each lot under its loose key, in the order of its first plate. */
  private final Map<String, String> lots = new LinkedHashMap<>();

  private final Div view = Widgets.div("fill");

  private PlateGrid(Screen screen) {
    this.screen = screen;
    study = screen.analysis();
    plates = study.inRunOrder();
    analytes =
        Analyte.distinct(plates.stream().flatMap(plate -> plate.plate().analytes().stream()));
    lotChanges = study.lotChanges();
    plates.stream()
        .flatMap(plate -> plate.plate().lot().stream())
        .forEach(lot -> lots.putIfAbsent(SampleNames.looseKey(lot), lot));
  }

  static Div of(Screen screen) {
    return new PlateGrid(screen).build();
  }

  private Div build() {
    boolean inTwo =
        plates.size() > ROWS_ON_SCREEN
            && plates.size() <= 2 * ROWS_ON_SCREEN
            && analytes.size() <= MOST_ANALYTES_IN_A_BLOCK;
    int half = (plates.size() + 1) / 2;
    Div blocks =
        inTwo
            ? Widgets.div(
                "plate-grid",
                block("Plates", plates.subList(0, half)),
                block("Later plates", plates.subList(half, plates.size())))
            : Widgets.div("plate-grid", block("Plates", plates));
    blocks.setClassName("upright-headings", inTwo || analytes.size() > MOST_LEVEL_HEADINGS);
    view.add(blocks, legend());
    return view;
  }

  private Sheet block(String title, List<PlateAnalysis> rows) {
    List<Sheet.Heading> headings = new ArrayList<>(List.of(new Sheet.Heading("Plate", "frozen")));
    if (lots.size() > 1) {
      headings.add(new Sheet.Heading("Lot", "lot"));
    }
    analytes.forEach(analyte -> headings.add(new Sheet.Heading(analyte.name(), "verdict")));
    headings.add(new Sheet.Heading("Samples to check", "number count"));
    headings.add(new Sheet.Heading("Menu", "row-menu"));
    Sheet sheet = new Sheet(title, screen.selection().table(title));
    sheet.show(headings, rows.size(), row -> cells(study.judge(rows.get(row)), sheet));
    return sheet;
  }

  private List<Sheet.Cell> cells(Judgement judged, Sheet sheet) {
    Plate plate = judged.plate();
    String name = plate.name();
    boolean isReference = study.study().reference().contains(name);
    List<Sheet.Cell> cells = new ArrayList<>();
    cells.add(
        new Sheet.Cell(
            name,
            isReference ? "link reference" : "link",
            name + (isReference ? ", a reference plate" : ""),
            () -> screen.openPlate(name)));
    if (lots.size() > 1) {
      cells.add(
          new Sheet.Cell(
              plate.lot().map(this::numberOfLot).orElse(""),
              lotChanges.contains(plate) ? "new-lot" : "",
              plate.lot().map(lot -> "Lot " + lot).orElse(""),
              null));
    }
    analytes.forEach(
        column ->
            cells.add(
                plate.analytes().stream()
                    .filter(column::isSameAs)
                    .findFirst()
                    .map(analyte -> verdict(judged, analyte))
                    .orElseGet(() -> Sheet.Cell.of(""))));
    int toCheck = judged.samplesToCheck().size();
    cells.add(
        toCheck == 0
            ? Sheet.Cell.of("")
            : new Sheet.Cell(
                Integer.toString(toCheck),
                "link",
                "Review " + name,
                () -> screen.review(plate.id(), "")));
    cells.add(new Sheet.Cell("⋯", "link", "Menu of " + name, () -> openMenu(judged, sheet)));
    return cells;
  }

  private String numberOfLot(String lot) {
    return Integer.toString(List.copyOf(lots.keySet()).indexOf(SampleNames.looseKey(lot)) + 1);
  }

  private Sheet.Cell verdict(Judgement judged, Analyte analyte) {
    Disposition disposition = Disposition.of(judged, analyte);
    return new Sheet.Cell(
        disposition.mark(),
        "tinted " + disposition.id(),
        analyte.name()
            + ": "
            + disposition.title()
            + ". "
            + requireNonNull(judged.verdicts().get(analyte)).reason(),
        () -> {
          screen.selection().showPlate(judged.plate().name());
          screen.goToCurve(analyte);
        });
  }

  private void openMenu(Judgement judged, Sheet sheet) {
    String name = judged.plate().name();
    boolean isReference = study.study().reference().contains(name);
    Div entries = Widgets.div("menu kept");
    Popover menu = new Popover(entries);
    menu.setAriaLabel("Menu of " + name);
    BiConsumer<String, Runnable> entry =
        (text, action) ->
            entries.add(
                Widgets.link(
                    text,
                    () -> {
                      menu.close();
                      action.run();
                    }));
    if (!judged.isRejected() && judged.plate().hasReport()) {
      entry.accept("Reject…", new DecisionDialogs(screen, judged)::rejectPlate);
    }
    entry.accept(
        isReference ? "Stop using as a reference" : "Use as a reference",
        () -> screen.run(StudyCommands.setReference(name, !isReference)));
    entries.add(Widgets.hint("Three or more reference plates set what the controls should read."));
    entry.accept(
        "Remove from the study",
        () ->
            screen.run(
                StudyCommands.remove(name),
                () ->
                    Notification.show(
                        "Removed " + name + " from the study. Undo brings it back.")));
    view.getChildren().filter(Popover.class::isInstance).toList().forEach(view::remove);
    view.add(menu);
    sheet.openAtChosenCell(menu);
  }

  private Div legend() {
    Div legend = Widgets.div("legend");
    for (Disposition each : Disposition.values()) {
      legend.add(
          new Span(
              Widgets.span("cell-key tinted " + each.id(), each.mark()), new Span(each.title())));
    }
    if (!study.study().reference().isEmpty()) {
      legend.add(new Span("★ Reference plate"));
    }
    lots.values()
        .forEach(
            lot ->
                legend.add(
                    new Span(
                        lots.size() == 1
                            ? "Lot " + lot
                            : "Lot " + numberOfLot(lot) + " is " + lot)));
    legend.add(new Span(study.runOrder().basis()));
    return legend;
  }
}
