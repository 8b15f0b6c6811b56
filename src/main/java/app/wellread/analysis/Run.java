package app.wellread.analysis;

import app.wellread.assay.Analyte;
import app.wellread.assay.Flag;
import app.wellread.assay.Measure;
import app.wellread.assay.Numbers;
import app.wellread.assay.Plate;
import app.wellread.assay.Reading;
import app.wellread.assay.SampleNames;
import app.wellread.assay.WellGroup;
import app.wellread.assay.WellType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** One group's concentration of one analyte on one plate. */
public record Run(Plate plate, WellGroup group, Analyte analyte, Result result) {
  /** One sample and one analyte in one unit. Runs are compared only within a key. */
  record Key(String sample, String analyte, String unit) {}

  /** The runs of every group of one type, in order of first appearance. */
  static Map<Key, List<Run>> of(
      List<Plate> plates, WellType type, Function<WellGroup, String> sample) {
    Map<Key, List<Run>> runs = new LinkedHashMap<>();
    for (Plate plate : plates) {
      List<Analyte> quantitative =
          plate.analytes().stream()
              .filter(analyte -> Result.measure(plate, analyte) == Measure.CONCENTRATION)
              .toList();
      for (WellGroup group :
          plate.groups(type).stream()
              .filter(each -> !each.name().equals(WellGroup.UNNAMED))
              .toList()) {
        String name = SampleNames.key(sample.apply(group));
        for (Analyte analyte : quantitative) {
          runs.computeIfAbsent(
                  new Key(name, analyte.name(), analyte.unitKey()), key -> new ArrayList<>())
              .add(
                  new Run(
                      plate,
                      group,
                      analyte,
                      Result.of(plate, group, analyte, Measure.CONCENTRATION)));
        }
      }
    }
    return runs;
  }

  public Reading reading() {
    return result.reading();
  }

  double dilution() {
    return group.dilutionFactor();
  }

  boolean inRange() {
    return reading().flag() == Flag.NONE;
  }

  boolean above() {
    return reading().isAboveRange();
  }

  boolean below() {
    return reading().isBelowRange();
  }

  String dilutionText() {
    return dilution() == 1 ? "neat" : "1:" + Numbers.exact(dilution());
  }

  String describe() {
    return (reading().flag() == Flag.MISSING ? "no value" : reading().text())
        + " ("
        + dilutionText()
        + ", "
        + plate.name()
        + ")";
  }
}
