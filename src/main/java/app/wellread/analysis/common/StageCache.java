package app.wellread.analysis.common;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The results of one stage of the analysis, kept from one state of a study to the next. A result is
 * used again for as long as its inputs are equal. Each state has its own copy, so a preview never
 * displaces what the page's own state knows. Any thread may use it.
 *
 * @param <K> what a result is for, such as a plate
 */
public final class StageCache<K, V> {
  private record Entry<V>(Object inputs, V result) {}

  private final Map<K, Entry<V>> entries = new ConcurrentHashMap<>();

  public V get(K key, Object inputs, Supplier<V> stage) {
    return requireNonNull(
            entries.compute(
                key,
                (same, known) ->
                    known != null && known.inputs().equals(inputs)
                        ? known
                        : new Entry<>(inputs, stage.get())))
        .result();
  }

  /** The copy for the next state, without what is about plates that have gone. */
  public StageCache<K, V> keeping(Predicate<K> stillThere) {
    StageCache<K, V> next = new StageCache<>();
    entries.forEach(
        (key, entry) -> {
          if (stillThere.test(key)) {
            next.entries.put(key, entry);
          }
        });
    return next;
  }
}
