package app.wellread.web.curves;

import app.wellread.analysis.AnalyteRun;
import app.wellread.analysis.Calibrator;
import app.wellread.analysis.Recovery;
import app.wellread.analysis.Words;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import app.wellread.assay.WellType;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.Screen;
import app.wellread.web.ui.SmallTable;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Each calibrator as the curve in use reads it back, with a box that leaves it out of our fit. */
final class RecoveryCard {
  private RecoveryCard() {}

  static Div of(Screen screen, AnalyteRun run, Consumer<Well> toggle) {
    boolean reported = run.basis() == AnalyteRun.Basis.Q_VIEW;
    Recovery own = run.curve().recovery();
    Div card =
        Parts.card(
            reported ? "Read back by Q-View's curve" : "Read back by Wellread's curve",
            Parts.badge(run.recovery().outcome().level()));
    card.add(Parts.hint(run.recovery().reason()));
    screen.workspace().judged().concerns().stream()
        .filter(concern -> !concern.isNote() && run.analyte().equals(concern.analyte()))
        .filter(
            concern ->
                concern.groups().stream().allMatch(group -> group.type() == WellType.STANDARD))
        .forEach(
            concern ->
                card.add(
                    Parts.div(
                        "message " + concern.finding().severity().id(),
                        new Span(Words.capitalised(concern.what()) + ". " + concern.advice()))));
    SmallTable table =
        new SmallTable(
            "Use",
            "Well",
            "#Nominal",
            "#Signal",
            "#Recovery",
            "Result",
            reported ? "#By our fit" : "#Read back");
    for (Calibrator calibrator : run.recovery().calibrators()) {
      Calibrator fitted = own.at(calibrator.well()).orElse(calibrator.unfitted());
      Checkbox use = new Checkbox(fitted.used());
      use.setAriaLabel("Use " + calibrator.well() + " in the fit");
      use.setEnabled(fitted.used() || fitted.use() == Calibrator.Use.EXCLUDED);
      use.addValueChangeListener(change -> toggle.accept(calibrator.well()));
      String ours =
          fitted.use() == Calibrator.Use.EXCLUDED
              ? "Left out"
              : text(fitted.recoveryPercent(), Numbers::percent);
      table.row(
          use,
          calibrator.well(),
          Numbers.brief(calibrator.nominal()),
          text(calibrator.signal(), Numbers::exact),
          text(calibrator.recoveryPercent(), Numbers::percent),
          Parts.span(
              calibrator.failed()
                  ? "problem"
                  : calibrator.used() && !calibrator.anchor() ? "" : "hint",
              calibrator.result()),
          Parts.span(
              "computed", reported ? ours : text(calibrator.backCalculated(), Numbers::brief)));
    }
    card.add(table);
    if (reported && run.curve().fit() != null) {
      card.add(Parts.hint("By Wellread's fit: " + own.reason()));
    }
    return card;
  }

  private static String text(@Nullable Double value, DoubleFunction<String> format) {
    return value == null ? "" : format.apply(value);
  }
}
