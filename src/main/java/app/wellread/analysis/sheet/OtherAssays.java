package app.wellread.analysis.sheet;

import app.wellread.analysis.study.Agreement;
import app.wellread.assay.Analyte;
import app.wellread.assay.AnalyteSheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Holds the final values against another assay's results, which a column of the sample sheet has.
 */
public record OtherAssays(FinalSheet sheet) {

  private Stream<Map.Entry<AnalyteSheet.Row, String>> rows() {
    return sheet.names().applied().entrySet().stream()
        .filter(row -> !row.getKey().compare().isEmpty());
  }

  /** The heading that the analyte sheet gives for this analyte; the first, if it gives several. */
  public Optional<String> headingFor(Analyte analyte) {
    return rows()
        .filter(row -> row.getValue().equals(analyte.name()))
        .map(row -> row.getKey().compare())
        .findFirst();
  }

  /** One for each comparison that has a pair in range. */
  public List<Agreement> agreements() {
    return rows()
        .flatMap(row -> agreements(row.getValue(), row.getKey().compare()))
        .distinct()
        .toList();
  }

  private Stream<Agreement> agreements(String name, String heading) {
    SampleJoin join = sheet.sampleSheet().orElse(null);
    Integer column = join == null ? null : join.column(heading).orElse(null);
    if (join == null || column == null) {
      return Stream.empty();
    }
    return sheet.analytes().stream()
        .filter(analyte -> analyte.name().equals(name))
        .map(
            analyte ->
                new Agreement(
                    analyte,
                    Agreement.Kind.ASSAY,
                    join.heading(column),
                    analyte.name(),
                    pairs(analyte, join, column)))
        .filter(agreement -> !agreement.pairs().isEmpty());
  }

  private List<Agreement.Pair> pairs(Analyte analyte, SampleJoin join, int column) {
    List<Agreement.Pair> pairs = new ArrayList<>();
    for (String sample : sheet.samples()) {
      Double theirs = join.meaning(sample, column).number();
      if (theirs != null && theirs > 0) {
        sheet
            .value(sample, analyte)
            .flatMap(FinalCell::inRange)
            .ifPresent(ours -> pairs.add(new Agreement.Pair(sample, theirs, ours)));
      }
    }
    return pairs;
  }

  List<String> problems() {
    return rows()
        .filter(row -> agreements(row.getValue(), row.getKey().compare()).findAny().isEmpty())
        .map(
            row ->
                row.getValue()
                    + " is not compared with “"
                    + row.getKey().compare()
                    + "”, because "
                    + (sheet
                            .sampleSheet()
                            .flatMap(join -> join.column(row.getKey().compare()))
                            .isEmpty()
                        ? "no sample sheet has that column."
                        : "no sample has a number there and a value in range."))
        .toList();
  }
}
