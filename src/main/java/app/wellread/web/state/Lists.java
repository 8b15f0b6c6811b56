package app.wellread.web.state;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Changed copies of the state's immutable lists. */
final class Lists {
  private Lists() {}

  static <T> List<T> plus(List<T> list, T more) {
    return join(list, List.of(more));
  }

  static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  static <T> List<T> without(List<T> list, Predicate<T> unwanted) {
    return list.stream().filter(unwanted.negate()).toList();
  }
}
