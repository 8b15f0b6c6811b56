package app.wellread.analysis.study;

import app.wellread.analysis.common.Units;
import app.wellread.assay.Analyte;
import app.wellread.assay.Numbers;
import app.wellread.assay.Reading;

/**
 * What an analyte of a plate is in the final results.
 *
 * @param analyte with its final name and unit, and without limits
 * @param power of ten, by which its numbers are multiplied
 * @param lotFactor by which the user has its lot multiplied as well; else 1
 */
public record FinalAnalyte(Analyte analyte, int power, double lotFactor) {
  static FinalAnalyte unchanged(Analyte analyte) {
    return new FinalAnalyte(analyte, 0, 1);
  }

  FinalAnalyte times(double factor) {
    return new FinalAnalyte(analyte, power, factor);
  }

  public double convert(double number) {
    return lotFactor == 1
        ? Units.convert(number, power)
        : Numbers.round(lotFactor * Units.convert(number, power), 12);
  }

  Reading convert(Reading reading) {
    Double number = reading.value();
    return (power == 0 && lotFactor == 1) || number == null
        ? reading
        : new Reading("", convert(number), reading.flag());
  }
}
