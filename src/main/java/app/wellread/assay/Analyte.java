package app.wellread.assay;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One spot of the panel: a column of the report.
 *
 * @param spot its place among the report's analyte columns, from 1
 * @param model the regression model that the report names
 */
public record Analyte(
    int spot, String name, String unit, Map<Limit, Double> limits, @Nullable String model) {
  /** The limits that a report's Assay and Lot blocks give. */
  public enum Limit {
    LOD,
    LLOQ,
    ULOQ,
    CONTROL_LOW,
    CONTROL_HIGH
  }

  private static final Pattern REFERENCE = Pattern.compile("(?i)ref(erence|\\.)?\\s*spot( #\\d+)?");

  private static final Pattern MASS_PER_VOLUME = Pattern.compile("[fpnum]?(g|mol)/[udm]?l");
  private static final String GREEK = "αβγδεκλω";
  private static final List<String> GREEK_NAMES =
      List.of("alpha", "beta", "gamma", "delta", "epsilon", "kappa", "lambda", "omega");

  public Analyte {
    limits = Map.copyOf(limits);
  }

  public @Nullable Double limit(Limit limit) {
    return limits.get(limit);
  }

  /** The reference spot shows that a well was developed. It measures nothing in the sample. */
  public boolean isReference() {
    // This is asked for every value, and nearly always fails on its first letters.
    return name.regionMatches(true, 0, "ref", 0, 3) && REFERENCE.matcher(name).matches();
  }

  public boolean isQualitative() {
    return "Qualitative".equalsIgnoreCase(model);
  }

  public String heading() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** Whether the other analyte has the same name and the same unit, however the unit is spelled. */
  public boolean isSameAs(Analyte other) {
    return name.equals(other.name)
        && (unit.equals(other.unit) || unitKey().equals(other.unitKey()));
  }

  /**
   * Equal for names that differ only in case, hyphens, spaces or a Greek letter that is spelled
   * out.
   */
  @Internal
  public String looseName() {
    StringBuilder key = new StringBuilder();
    for (int letter :
        SampleNames.looseKey(name).replaceAll("[\\p{Pd} _]", "").codePoints().toArray()) {
      int greek = GREEK.indexOf(letter);
      key.append(greek < 0 ? Character.toString(letter) : GREEK_NAMES.get(greek));
    }
    return key.toString();
  }

  /**
   * A key that is equal for all spellings of one unit. It ignores spaces, the form of the micro
   * sign, and the case of the L for litre. In a mass or an amount per volume, such as {@code
   * PG/ML}, it ignores all letter case. Elsewhere case matters: {@code mU} and {@code MU} differ.
   */
  public String unitKey() {
    String key = unit.replace('µ', 'u').replace('μ', 'u').replace('L', 'l').replace(" ", "");
    String small = key.toLowerCase(Locale.ROOT).replace('μ', 'u');
    return key.equals(small) || !MASS_PER_VOLUME.matcher(small).matches() ? key : small;
  }

  /** The analytes without repeats, as {@link #isSameAs} finds them. The first of each is kept. */
  @Internal
  public static List<Analyte> distinct(Stream<Analyte> all) {
    List<Analyte> analytes = new ArrayList<>();
    all.distinct()
        .filter(analyte -> analytes.stream().noneMatch(analyte::isSameAs))
        .forEachOrdered(analytes::add);
    return analytes;
  }
}
