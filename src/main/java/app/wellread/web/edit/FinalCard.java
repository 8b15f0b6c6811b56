package app.wellread.web.edit;

import app.wellread.analysis.StudyAnalysis;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.review.Review;
import app.wellread.analysis.sheet.DerivedColumn;
import app.wellread.analysis.sheet.DerivedValue;
import app.wellread.analysis.sheet.FinalCell;
import app.wellread.analysis.sheet.FinalValue;
import app.wellread.analysis.study.BestDilution;
import app.wellread.analysis.study.SampleRun;
import app.wellread.assay.Analyte;
import app.wellread.assay.Well;
import app.wellread.web.ui.CellStyles;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.Thousands;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;

/** One final value: how it was chosen, and the runs behind it. */
public final class FinalCard {
  private FinalCard() {}

  /** For a click on a chart, whose target may or may not be a sample. */
  public static void open(Screen screen, String sample, Analyte analyte) {
    screen.analysis().finalSheet().value(sample, analyte).ifPresent(cell -> open(screen, cell));
  }

  public static void open(Screen screen, FinalCell cell) {
    if (cell instanceof FinalValue measured) {
      openMeasured(screen, measured);
    } else {
      openDerived(screen, (DerivedValue) cell);
    }
  }

  private static Dialog dialog(FinalCell value, String method) {
    Dialog dialog = Widgets.dialog(value.sample() + " · " + value.analyte().name(), "Done");
    dialog.add(
        Widgets.div(
            "value-head",
            Widgets.span("badge " + value.status().id(), value.status().title()),
            Widgets.span(
                "amount",
                value.text().isEmpty()
                    ? "No number"
                    : Thousands.grouped(value.text()) + " " + value.analyte().unit()),
            Widgets.span("hint", method)));
    if (!value.reason().isEmpty()) {
      dialog.add(Widgets.message(value.status().id(), value.reason()));
    }
    dialog.setWidth("50rem");
    return dialog;
  }

  private static void openDerived(Screen screen, DerivedValue value) {
    Dialog dialog =
        dialog(
            value,
            screen
                .analysis()
                .finalSheet()
                .derived(value.analyte())
                .map(DerivedColumn::method)
                .orElse(""));
    SmallTable inputs = new SmallTable("From", "#Value", "");
    for (FinalCell input : value.inputs()) {
      inputs.row(
          input.analyte().heading(),
          input.isStandIn() ? input.known().brief() : input.markedText(),
          Widgets.link(
              "Details…",
              () -> {
                dialog.close();
                open(screen, input);
              }));
    }
    dialog.add(inputs);
    dialog.open();
  }

  /** Where nothing was chosen or converted, it opens the card of the one run instead. */
  private static void openMeasured(Screen screen, FinalValue value) {
    BestDilution best = value.best();
    if (value.isItsOnlyRun()) {
      ValueCard.open(screen, best.runs().get(0).value());
      return;
    }
    Dialog dialog = dialog(value, best.method());
    StudyAnalysis study = screen.analysis();
    best.chosen().stream()
        .filter(run -> run.status().needsAttention())
        .flatMap(
            run ->
                Review.stepOf(study, run.analysed(), run.value())
                    .map(
                        step ->
                            Remedies.reviewButton(
                                screen, study.judge(run.analysed()), step, dialog::close))
                    .stream())
        .findFirst()
        .ifPresent(dialog.getFooter()::add);
    SmallTable runs = new SmallTable("Plate", "Wells", "Dilution", "#Value", "Used", "", "");
    for (SampleRun run : best.runs()) {
      NativeButton wells =
          Widgets.link(
              Well.join(run.group().wells()),
              () -> {
                dialog.close();
                screen.selection().showPlate(run.plate().name());
                screen.goTo(run.group().wells().get(0), run.analyte());
              });
      NativeButton details =
          Widgets.link(
              "Replicates and edits…",
              () -> {
                dialog.close();
                ValueCard.open(screen, run.value());
              });
      boolean used = best.isChosen(run) && best.status().isUsable();
      runs.row(
              run.plate().name(),
              run.group().wells().isEmpty() ? "" : wells,
              Words.dilution(run.dilution()),
              new Span(
                  CellStyles.span(run.value()),
                  new Span(run.reportedAs().power() == 0 ? "" : " " + run.analyte().unit())),
              used ? "Yes" : "No",
              best.canUse(run) ? use(screen, dialog, best, run) : "",
              details)
          .setClassName("chosen", used);
    }
    dialog.add(runs);
    dialog.open();
  }

  private static NativeButton use(Screen screen, Dialog card, BestDilution best, SampleRun run) {
    NativeButton link =
        Widgets.link(
            "Use this run…",
            () -> {
              card.close();
              new DecisionDialogs(screen, screen.analysis().judge(run.analysed())).use(best, run);
            });
    link.setAriaLabel(
        "Use this run: " + run.plate().name() + ", " + Words.dilution(run.dilution()));
    link.addClassName("unbroken");
    return link;
  }
}
