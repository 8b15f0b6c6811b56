package app.wellread.assay;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** A value for every {@link Threshold}. Those left out take their standard value. */
public record Thresholds(Map<Threshold, Double> values) {
  public static final Thresholds STANDARD = new Thresholds(Map.of());

  /**
   * Makes a set of thresholds, in which those that are not given have their defaults.
   *
   * @throws IllegalArgumentException if a value is outside its threshold's range
   */
  public Thresholds {
    Map<Threshold, Double> all = new EnumMap<>(Threshold.class);
    for (Threshold threshold : Threshold.values()) {
      double value = values.getOrDefault(threshold, threshold.standard());
      if (!threshold.allows(value)) {
        throw new IllegalArgumentException(
            "The threshold " + threshold.id() + " must be " + threshold.range());
      }
      all.put(threshold, value);
    }
    values = Collections.unmodifiableMap(all);
  }

  public double get(Threshold threshold) {
    return requireNonNull(values.get(threshold));
  }

  public Thresholds with(Map<Threshold, Double> changes) {
    Map<Threshold, Double> changed = new EnumMap<>(values);
    changed.putAll(changes);
    return new Thresholds(changed);
  }
}
