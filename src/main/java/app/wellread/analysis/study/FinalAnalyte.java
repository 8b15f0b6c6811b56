package app.wellread.analysis.study;

import app.wellread.analysis.common.Units;
import app.wellread.assay.Analyte;
import app.wellread.assay.Reading;

/**
 * What an analyte of a plate is in the final results.
 *
 * @param analyte with its final name and unit, and without limits
 * @param power of ten, by which its numbers are multiplied
 */
public record FinalAnalyte(Analyte analyte, int power) {
  static FinalAnalyte unchanged(Analyte analyte) {
    return new FinalAnalyte(analyte, 0);
  }

  public double convert(double number) {
    return Units.convert(number, power);
  }

  Reading convert(Reading reading) {
    Double number = reading.value();
    return power == 0 || number == null
        ? reading
        : new Reading("", convert(number), reading.flag());
  }
}
