package app.wellread.analysis.common;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Converts concentrations by their metric prefixes. Mass, moles and units of activity never convert
 * into each other.
 */
public final class Units {
  private static final Map<String, Integer> PREFIXES =
      Map.of(
          "f", -15, "p", -12, "n", -9, "u", -6, "mc", -6, "m", -3, "c", -2, "d", -1, "", 0, "k", 3);
  private static final String PREFIX = "(mc|[fpnumcdk]?)";

  /**
   * No prefix above kilo is known, so letter case decides nothing in a mass, an amount or a volume.
   */
  private static final Pattern PER_VOLUME =
      Pattern.compile("(?i)" + PREFIX + "(g|mol|eq)/" + PREFIX + "l");

  /** Here it does: MIU may be a million units. */
  private static final Pattern ACTIVITY =
      Pattern.compile(PREFIX + "([A-Z]{0,3}U)/(?i)" + PREFIX + "l");

  private static final Pattern MOLAR = Pattern.compile(PREFIX + "M");

  private static final List<String> OF_MASS =
      List.of(
          "pg/mL", "ng/mL", "µg/mL", "mg/mL", "ng/L", "µg/L", "mg/L", "g/L", "ng/dL", "µg/dL",
          "mg/dL", "g/dL");
  private static final List<String> OF_MOLES = List.of("pmol/L", "nmol/L", "µmol/L", "mmol/L");

  /** One of this unit is ten to the {@code power} of {@code base} in a litre. */
  private record Metric(String base, int power) {}

  private Units() {}

  private static Optional<Metric> parse(String unit) {
    String plain = unit.replaceAll("[µμΜ]", "u").replaceAll("[\\s\\p{Z}]", "");
    Matcher perVolume = PER_VOLUME.matcher(plain);
    Matcher activity = ACTIVITY.matcher(plain);
    Matcher molar = MOLAR.matcher(plain);
    if (perVolume.matches()) {
      return Optional.of(
          new Metric(
              perVolume.group(2).toLowerCase(Locale.ROOT).replace("eq", "Eq"), power(perVolume)));
    } else if (activity.matches()) {
      return Optional.of(new Metric(activity.group(2), power(activity)));
    }
    return molar.matches()
        ? Optional.of(new Metric("mol", power(molar.group(1))))
        : Optional.empty();
  }

  private static int power(Matcher fraction) {
    return power(fraction.group(1)) - power(fraction.group(3));
  }

  private static int power(String prefix) {
    return requireNonNull(PREFIXES.get(prefix.toLowerCase(Locale.ROOT)));
  }

  public static boolean isKnown(String unit) {
    return parse(unit).isPresent();
  }

  /** The power of ten that takes a number from one unit to the other; empty if none does. */
  public static Optional<Integer> power(String from, String to) {
    return from.equals(to)
        ? Optional.of(0)
        : parse(from)
            .flatMap(
                source ->
                    parse(to)
                        .filter(target -> target.base().equals(source.base()))
                        .map(target -> source.power() - target.power()));
  }

  /** The decimal point is moved, so that 5000 ng/ml is exactly 5 mg/L. */
  public static double convert(double number, int power) {
    return power == 0 || !Double.isFinite(number)
        ? number
        : BigDecimal.valueOf(number).scaleByPowerOfTen(power).doubleValue();
  }

  /** The usual units that this one can be converted to. */
  public static List<String> reachableFrom(String unit) {
    return parse(unit)
        .map(Metric::base)
        .map(
            base ->
                switch (base) {
                  case "g" -> OF_MASS;
                  case "mol" -> OF_MOLES;
                  default ->
                      Stream.of("m#/mL", "#/mL", "m#/L", "#/L", "k#/L")
                          .map(form -> form.replace("#", base))
                          .toList();
                })
        .orElse(List.of());
  }
}
