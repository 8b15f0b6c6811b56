package app.wellread.analysis.study;

import static java.util.stream.Collectors.joining;

import app.wellread.analysis.common.Units;
import app.wellread.assay.Analyte;
import java.util.List;
import java.util.Map;

/**
 * A column of the final results that no plate measures.
 *
 * @param inputs the final analytes that it is worked out from, without a marker that is left empty
 * @param line of the analyte sheet
 */
public record DerivedAnalyte(String name, Derivation how, List<Analyte> inputs, int line) {
  /** The units in which the BRINDA references hold, for CRP and for AGP. */
  public static final List<String> MARKER_UNITS = List.of("mg/L", "g/L");

  /** The message of a refusal is a sentence for the user. */
  public DerivedAnalyte {
    for (int marker = 0; how.reference() != null && marker < MARKER_UNITS.size(); marker++) {
      String unit = MARKER_UNITS.get(marker);
      String markerName = how.inputs().get(marker + 1);
      for (Analyte input : inputs) {
        if (input.name().equals(markerName) && Units.power(input.unit(), unit).isEmpty()) {
          throw new IllegalArgumentException(
              input.heading()
                  + " cannot be converted to "
                  + unit
                  + ", which the adjustment needs.");
        }
      }
    }
  }

  /** In the unit that its inputs give it. */
  public Analyte analyte() {
    String unit =
        how.method() == Derivation.Method.BRINDA
            ? inputs.get(0).unit()
            : inputs.stream().allMatch(input -> input.unit().isEmpty())
                ? ""
                : inputs.stream()
                    .map(input -> input.unit().isEmpty() ? "1" : input.unit())
                    .collect(joining(" per "));
    return new Analyte(1, name, unit, Map.of(), null);
  }
}
