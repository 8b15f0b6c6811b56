package app.wellread.web.curves;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.curves.AnalyteRun;
import app.wellread.analysis.curves.Calibrator;
import app.wellread.analysis.curves.Recovery;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.web.edit.CurveEdits;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import app.wellread.web.ui.Widgets;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Each calibrator as the curve in use reads it back, with a link that leaves it out of Wellread's
 * fit.
 */
final class RecoveryCard {
  private RecoveryCard() {}

  static Div of(Screen screen, AnalyteRun run, Consumer<Well> toggle) {
    boolean reported = run.basis() == AnalyteRun.Basis.Q_VIEW;
    Recovery own = run.curve().recovery();
    Div card =
        Widgets.card(
            reported ? "Read back by Q-View's curve" : "Read back by Wellread's curve",
            Widgets.badge(run.recovery().outcome().level()));
    card.add(Widgets.hint(run.recovery().reason()));
    screen.judged().concerns().stream()
        .filter(concern -> !concern.isNote() && run.analyte().equals(concern.analyte()))
        .filter(
            concern ->
                concern.groups().stream().allMatch(group -> group.type() == WellType.STANDARD))
        .forEach(
            concern ->
                card.add(
                    Widgets.div(
                        "message " + concern.finding().severity().id(),
                        new Span(
                            Words.capitalised(concern.cause().title())
                                + ". "
                                + concern.cause().advice()))));
    addChoiceOfCurve(card, new CurveEdits(screen, screen.judged()), run);
    SmallTable table =
        new SmallTable(
            "Well",
            "#Nominal",
            "#Signal",
            "#Recovery",
            "Result",
            reported ? "#Wellread's" : "#Read back",
            "#");
    for (Calibrator calibrator : run.recovery().calibrators()) {
      Calibrator fitted = own.at(calibrator.well()).orElse(calibrator.unfitted());
      boolean leftOut = fitted.use() == Calibrator.Use.EXCLUDED;
      NativeButton use =
          Widgets.linkOnce(
              leftOut ? "Take in" : "Leave out…", () -> toggle.accept(calibrator.well()));
      use.setAriaLabel((leftOut ? "Take in " : "Leave out ") + calibrator.well());
      use.addClassName("unbroken");
      use.setVisible(fitted.used() || leftOut);
      String ours = leftOut ? "Left out" : text(fitted.recoveryPercent(), Numbers::percent);
      table.row(
          calibrator.well(),
          Numbers.brief(calibrator.nominal()),
          text(calibrator.signal(), Numbers::exact),
          text(calibrator.recoveryPercent(), Numbers::percent),
          Widgets.span(
              calibrator.failed()
                  ? "problem"
                  : calibrator.used() && !calibrator.anchor() ? "" : "hint",
              calibrator.title()),
          Widgets.span(
              "computed", reported ? ours : text(calibrator.backCalculated(), Numbers::brief)),
          use);
    }
    card.add(table);
    if (reported && run.curve().fit() != null) {
      card.add(Widgets.hint("By Wellread's fit: " + own.reason()));
    }
    return card;
  }

  private static void addChoiceOfCurve(Div card, CurveEdits edits, AnalyteRun run) {
    Analyte analyte = run.analyte();
    Optional<Div> notice = edits.refitNotice(run);
    if (run.lender().isPresent()) {
      card.add(
          Widgets.hint(
              "The curve shown is this plate's own, and is not in use. To use it again, take that"
                  + " edit back under Edits."));
    } else if (notice.isPresent()) {
      card.add(notice.get());
    } else if (edits.canUseOurs(analyte)) {
      card.add(
          Widgets.div(
              "remedies",
              Widgets.span("hint", "The values are Q-View's."),
              Widgets.link("Use Wellread's curve…", () -> edits.useOurs(List.of(analyte)))));
    } else if (run.basis() == AnalyteRun.Basis.OWN_CURVE && run.hasReportedValues()) {
      card.add(
          Widgets.message(
              "",
              "The values of " + analyte.name() + " come from this curve, and not from Q-View.",
              Widgets.button("Back to Q-View's", () -> edits.useReported(analyte))));
    }
  }

  private static String text(@Nullable Double value, DoubleFunction<String> format) {
    return value == null ? "" : format.apply(value);
  }
}
