package app.wellread.web.library;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.plate.ControlResult;
import app.wellread.analysis.plate.PlateAnalysis;
import app.wellread.assay.Analyte;
import app.wellread.assay.Edit;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.chart.LeveyJennings;
import app.wellread.library.LotHistory;
import app.wellread.web.edit.Signer;
import app.wellread.web.session.Visitor;
import app.wellread.web.state.LotOffer;
import app.wellread.web.state.Outcome;
import app.wellread.web.state.TabCommands;
import app.wellread.web.ui.ChartView;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/**
 * Newly dropped plates against the kept plates of their lot, with that lot's ranges, targets and
 * hook choices on offer.
 */
final class LotBanner {
  private LotBanner() {}

  /** Empty once its plates have gone. */
  static Optional<Component> of(Screen screen, LotOffer offer) {
    if (offer.platesIn(screen.analysis()).isEmpty()) {
      return Optional.empty();
    }
    Div banner =
        Widgets.message(
            offer.alarming() ? "warning" : "note",
            offer.summary(),
            Widgets.link("Compare…", () -> compare(screen, offer)));
    Map<String, List<Edit>> edits = offer.edits(screen.analysis());
    if (!edits.isEmpty()) {
      banner.add(
          Widgets.linkOnce(
              "Use the lot's " + kinds(edits),
              () ->
                  screen.run(
                      new Signer(screen)
                          .adding(
                              edits,
                              "From "
                                  + Numbers.count(offer.keptPlates(), "kept plate")
                                  + " of this lot"),
                      () -> screen.run(TabCommands.dismiss(offer)))));
    }
    banner.add(Widgets.linkOnce("Dismiss", () -> screen.run(TabCommands.dismiss(offer))));
    return Optional.of(banner);
  }

  private static String kinds(Map<String, List<Edit>> edits) {
    return Words.list(
        edits.values().stream()
            .flatMap(List::stream)
            .map(Edit::action)
            .distinct()
            .sorted()
            .map(
                action ->
                    switch (action) {
                      case CONTROL_RANGE -> "ranges";
                      case CONTROL_TARGET -> "targets";
                      default -> "hook choices";
                    })
            .toList(),
        3);
  }

  /** The kept plates are read again, so that they take memory only while the dialog is open. */
  private static void compare(Screen screen, LotOffer offer) {
    AtomicReference<Optional<LotHistory>> found = new AtomicReference<>(Optional.empty());
    StudyAnalysis open = screen.analysis();
    List<Plate> fresh = offer.platesIn(open).stream().map(PlateAnalysis::plate).toList();
    Visitor visitor = screen.visitor();
    screen.inBackground(
        "Reading the lot's plates…",
        () -> {
          found.set(
              visitor
                  .resources()
                  .inTurn(
                      () -> LotHistory.of(visitor.studies().orElseThrow(), open.study(), fresh)));
          return Outcome.APPLIED;
        },
        () ->
            requireNonNull(found.get())
                .ifPresentOrElse(
                    history -> show(screen, history),
                    () -> screen.run(TabCommands.dismiss(offer))));
  }

  private static void show(Screen screen, LotHistory history) {
    StudyAnalysis together = history.together();
    List<ControlResult> controls =
        history.controls().values().stream().flatMap(List::stream).toList();
    Set<String> off =
        controls.stream()
            .filter(ControlResult::isOff)
            .map(control -> control.value().analyte().name())
            .collect(toCollection(LinkedHashSet::new));
    Map<String, Analyte> analytes = new LinkedHashMap<>();
    controls.forEach(
        control ->
            analytes.putIfAbsent(control.value().analyte().name(), control.value().analyte()));
    Dialog dialog = Widgets.dialog("Controls of the lot " + history.lot(), "Done");
    dialog.add(new Paragraph(history.summary()));
    if (!analytes.isEmpty()) {
      Div panels = Widgets.div("panels two");
      Consumer<String> draw =
          name ->
              Widgets.replace(
                  panels,
                  LeveyJennings.of(together, requireNonNull(analytes.get(name))).stream()
                      .map(chart -> ChartView.panel(screen, together, chart, plate -> {}))
                      .toArray(Component[]::new));
      String first = (off.isEmpty() ? analytes.keySet() : off).iterator().next();
      draw.accept(first);
      dialog.add(
          Widgets.div(
              "toolbar",
              Widgets.select(
                  "Analyte",
                  List.copyOf(analytes.keySet()),
                  name -> off.contains(name) ? name + " (off)" : name,
                  first,
                  draw),
              Widgets.hint(
                  "New: "
                      + Words.list(history.controls().keySet(), 4)
                      + ". This comparison changes no verdict.")),
          panels);
    }
    dialog.setWidth("70rem");
    dialog.open();
  }
}
