package app.wellread.read.report;

import app.wellread.read.text.Grid;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * The layouts of cells that Wellread reads, whether they come as text or on a worksheet. A grid has
 * the first one that recognises it.
 */
public enum InputLayout {
  REPORT(grid -> ReportHeader.first(grid).isPresent()),
  INTENSITY_GRID(IntensityGrid::recognises),
  TEMPLATE(TemplateParser::recognises),
  EDITS(EditsParser::recognises),
  ANALYTE_SHEET(AnalyteSheetParser::recognises),
  /** It may be a sample sheet, which only the samples of a study can show. */
  OTHER_TABLE(grid -> true);

  @SuppressWarnings("ImmutableEnumChecker") // None of them has any state.
  private final Predicate<Grid> recognises;

  InputLayout(Predicate<Grid> recognises) {
    this.recognises = recognises;
  }

  static InputLayout of(Grid grid) {
    return Arrays.stream(values())
        .filter(layout -> layout.recognises.test(grid))
        .findFirst()
        .orElseThrow();
  }
}
