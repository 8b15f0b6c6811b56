package app.wellread.intake;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Merges single values, maps and lists three ways. Each method takes the value {@code before} a
 * change, the value after it ({@code mine}), and somebody else's version ({@code theirs}). For use
 * by one thread.
 */
final class ThreeWay {
  private boolean overruled;

  /** Whether a choice of the other's has given way. */
  boolean hasOverruled() {
    return overruled;
  }

  <T> T value(T before, T mine, T theirs) {
    return requireNonNull(orNull(before, mine, theirs));
  }

  <T> @Nullable T orNull(@Nullable T before, @Nullable T mine, @Nullable T theirs) {
    if (Objects.equals(before, mine)) {
      return theirs;
    }
    overruled |= !Objects.equals(before, theirs) && !Objects.equals(mine, theirs);
    return mine;
  }

  /** Key by key, in the other's order. */
  <K, V> Map<K, V> map(Map<K, V> before, Map<K, V> mine, Map<K, V> theirs) {
    Map<K, V> merged = new LinkedHashMap<>();
    Stream.concat(theirs.keySet().stream(), mine.keySet().stream())
        .distinct()
        .forEachOrdered(
            key -> {
              V value = orNull(before.get(key), mine.get(key), theirs.get(key));
              if (value != null) {
                merged.put(key, value);
              }
            });
    return merged;
  }

  /**
   * The other's list without what the change took out, and then what it added, unless the other
   * added that too.
   */
  static <T> List<T> list(List<T> before, List<T> mine, List<T> theirs) {
    if (before.equals(theirs)) {
      return mine;
    }
    List<T> merged = without(theirs, without(before, mine));
    merged.addAll(without(without(mine, before), without(theirs, before)));
    return merged;
  }

  private static <T> List<T> without(List<T> all, List<T> unwanted) {
    List<T> rest = new ArrayList<>(all);
    unwanted.forEach(rest::remove);
    return rest;
  }
}
