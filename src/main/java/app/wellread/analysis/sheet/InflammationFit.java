package app.wellread.analysis.sheet;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Units;
import app.wellread.analysis.common.Words;
import app.wellread.analysis.study.Derivation;
import app.wellread.analysis.study.DerivedAnalyte;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;

/**
 * The BRINDA regression correction (Namaste and others, 2017), fitted to one study. It takes from
 * ln(x) each slope times the excess of that marker's logarithm over its reference.
 *
 * @param samples how many have the analyte and its markers in range, and so are in the fit
 */
public record InflammationFit(List<Marker> markers, int samples) {
  private static final int FEWEST_SAMPLES = 30;

  /** The logarithms of CRP in mg/L and of AGP in g/L. */
  private static final List<Double> OF_CHILDREN = List.of(-2.26, -0.52);

  private static final List<Double> OF_WOMEN = List.of(-1.83, -0.63);

  /** {@code reference} is in the marker's final unit. */
  public record Marker(Analyte analyte, double slope, double reference) {
    double factorAt(double level) {
      return Math.pow(Math.max(1, level / reference), -slope);
    }
  }

  /** It refuses with an {@link IllegalArgumentException}, whose message is for the user. */
  static InflammationFit of(DerivedAnalyte column, FinalSheet sheet) {
    List<Analyte> inputs = column.inputs();
    List<double[]> logs =
        sheet.samples().stream()
            .map(
                sample ->
                    inputs.stream()
                        .flatMap(
                            input ->
                                sheet.value(sample, input).flatMap(FinalCell::inRange).stream())
                        .mapToDouble(Math::log)
                        .toArray())
            .filter(row -> row.length == inputs.size())
            .toList();
    if (logs.size() < FEWEST_SAMPLES) {
      throw new IllegalArgumentException(
          "The adjustment needs "
              + FEWEST_SAMPLES
              + " samples with "
              + Words.list(inputs.stream().map(Analyte::name).toList(), inputs.size())
              + " in range, and there are "
              + logs.size()
              + ".");
    }
    double[] terms = fit(logs);
    return new InflammationFit(
        IntStream.range(1, inputs.size())
            .mapToObj(
                i -> new Marker(inputs.get(i), terms[i], reference(column, inputs.get(i), sheet)))
            .toList(),
        logs.size());
  }

  private static double[] fit(List<double[]> logs) {
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(1e-8);
    regression.newSampleData(
        logs.stream().mapToDouble(row -> row[0]).toArray(),
        logs.stream().map(row -> Arrays.copyOfRange(row, 1, row.length)).toArray(double[][]::new));
    try {
      return regression.estimateRegressionParameters();
    } catch (SingularMatrixException e) {
      throw new IllegalArgumentException(
          "The markers do not vary enough to fit the adjustment.", e);
    }
  }

  private static double reference(DerivedAnalyte column, Analyte marker, FinalSheet sheet) {
    if (column.how().reference() == Derivation.Reference.OWN) {
      return GroupSummary.of(sheet, FinalSheet.EVERY_SAMPLE, sheet.samples(), marker)
          .quantile(0.1)
          .filter(decile -> decile.isExact() && decile.low() > 0)
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "The lowest decile of "
                          + marker.name()
                          + " is out of range, so it cannot be the reference."))
          .low();
    }
    int place = column.how().inputs().indexOf(marker.name()) - 1;
    double log =
        (column.how().reference() == Derivation.Reference.CHILDREN ? OF_CHILDREN : OF_WOMEN)
            .get(place);
    return Math.exp(log)
        * Math.pow(
            10, Units.power(DerivedAnalyte.MARKER_UNITS.get(place), marker.unit()).orElseThrow());
  }

  /** {@code inputs} are the analyte and then its markers. Each factor moves one way only. */
  Interval adjust(List<Interval> inputs) {
    double low = inputs.get(0).low();
    double high = inputs.get(0).high();
    for (int i = 0; i < markers.size(); i++) {
      double one = markers.get(i).factorAt(inputs.get(i + 1).low());
      double other = markers.get(i).factorAt(inputs.get(i + 1).high());
      low *= Math.min(one, other);
      high *= Math.max(one, other);
    }
    return new Interval(low, high);
  }

  /** The slopes, references and number of samples in words, for the description of the method. */
  public String text() {
    return markers.stream()
        .map(
            marker ->
                "slope "
                    + Numbers.brief(marker.slope())
                    + " on ln "
                    + marker.analyte().name()
                    + " above "
                    + Numbers.brief(marker.reference())
                    + " "
                    + marker.analyte().unit())
        .collect(joining(" and ", "", ", from " + samples + " samples"));
  }
}
