package app.wellread.web.curves;

import app.wellread.analysis.Calibrator;
import app.wellread.analysis.StandardCurve;
import app.wellread.assay.Numbers;
import app.wellread.assay.Well;
import app.wellread.web.ui.Parts;
import app.wellread.web.ui.SmallTable;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Span;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Each calibrator read back from the curve, with a box that leaves it out. */
final class RecoveryTable {
  private RecoveryTable() {}

  /** {@code focus} is the well whose box was just used, so that the keyboard keeps its place. */
  static SmallTable of(StandardCurve curve, Consumer<Well> toggle, @Nullable Well focus) {
    SmallTable table =
        new SmallTable("Use", "Well", "#Nominal", "#Signal", "#Read back", "#Recovery", "Result");
    for (Calibrator calibrator : curve.calibrators()) {
      Checkbox use = new Checkbox(calibrator.used());
      use.setAriaLabel("Use " + calibrator.well() + " in the fit");
      use.setEnabled(calibrator.used() || calibrator.use() == Calibrator.Use.EXCLUDED);
      use.addValueChangeListener(change -> toggle.accept(calibrator.well()));
      if (calibrator.well().equals(focus)) {
        use.focus();
      }
      table.row(
          use,
          calibrator.well(),
          Numbers.brief(calibrator.nominal()),
          text(calibrator.signal(), Numbers::exact),
          text(calibrator.backCalculated(), Numbers::brief),
          text(calibrator.recoveryPercent(), Numbers::percent),
          result(calibrator));
    }
    return table;
  }

  private static String text(@Nullable Double value, DoubleFunction<String> format) {
    return value == null ? "" : format.apply(value);
  }

  private static Span result(Calibrator calibrator) {
    Boolean passed = calibrator.passed();
    if (!calibrator.used() || passed == null) {
      return Parts.span("hint", calibrator.use().title());
    }
    return passed ? new Span("Pass") : Parts.span("problem", "Fail");
  }
}
