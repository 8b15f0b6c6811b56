package app.wellread.web.ui;

import app.wellread.analysis.common.Words;
import app.wellread.analysis.study.Agreement;
import app.wellread.analysis.study.DilutionPatterns;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.chart.AgreementCharts;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.List;
import java.util.function.Function;

/** A small plot of one dilution against the other for each analyte. */
public final class DilutionTiles {
  private DilutionTiles() {}

  /** {@code button} makes each tile's button, which this fills. */
  public static Div of(
      List<DilutionPatterns.Pattern> patterns, Function<Analyte, NativeButton> button) {
    Div tiles = Widgets.div("tiles");
    for (DilutionPatterns.Pattern pattern : patterns) {
      Agreement agreement = Agreement.of(pattern);
      NativeButton tile = button.apply(pattern.analyte());
      tile.setTitle(
          agreement.title(agreement.second())
              + " against "
              + Words.dilution(pattern.dilutions().less())
              + ", at the median of "
              + Numbers.count(pattern.clear().size(), "clear sample"));
      tile.add(
          Widgets.span("name", pattern.analyte().name()),
          Sketch.square(AgreementCharts.of(agreement)),
          Widgets.span(
              pattern.isNotParallel() ? "badge check" : "hint",
              pattern
                  .median()
                  .map(
                      median ->
                          (pattern.isNotParallel() ? "! " : "")
                              + Numbers.exact(Numbers.round(median, 2))
                              + " times")
                  .orElse("Few samples")));
      tiles.add(tile);
    }
    return tiles;
  }
}
