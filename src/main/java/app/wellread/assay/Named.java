package app.wellread.assay;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** An enum whose constants have a public name, used in tables, options and saved files. */
public interface Named {
  String name();

  default String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  static <E extends Named> Optional<E> byId(E[] values, String id) {
    return Arrays.stream(values).filter(value -> value.id().equalsIgnoreCase(id)).findFirst();
  }
}
