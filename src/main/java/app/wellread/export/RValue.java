package app.wellread.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.wellread.table.Table;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An R vector with its attributes, written as "Serialization Formats" in R Internals describes. */
record RValue(Kind kind, List<?> items, Map<String, RValue> attributes) {
  enum Kind {
    LOGICAL(10),
    INTEGER(13),
    REAL(14),
    CHARACTER(16),
    LIST(19);

    final int code;

    Kind(int code) {
      this.code = code;
    }
  }

  private static final int SYMBOL = 1;
  private static final int TAGGED_PAIR = 2 | 1 << 10;
  private static final int STRING = 9;
  private static final int IS_UTF8 = 8 << 12;
  private static final int IS_OBJECT = 1 << 8;
  private static final int HAS_ATTRIBUTES = 1 << 9;
  private static final int END_OF_PAIRS = 254;
  private static final long NA_REAL = 0x7ff00000000007a2L;

  /** A null item is NA. */
  static RValue of(Kind kind, List<?> items) {
    return new RValue(kind, items, Map.of());
  }

  static RValue strings(String... items) {
    return of(Kind.CHARACTER, Arrays.asList(items));
  }

  static RValue namedList(Map<String, RValue> items) {
    return of(Kind.LIST, List.copyOf(items.values()))
        .with("names", of(Kind.CHARACTER, List.copyOf(items.keySet())));
  }

  RValue with(String name, RValue attribute) {
    Map<String, RValue> more = new LinkedHashMap<>(attributes);
    more.put(name, attribute);
    return new RValue(kind, items, more);
  }

  /** Format 2, big-endian, which every R since 2.3.0 reads. */
  void serialize(DataOutputStream out) throws IOException {
    out.writeBytes("X\n");
    out.writeInt(2);
    out.writeInt(0x040000);
    out.writeInt(0x020300);
    write(out);
  }

  private void write(DataOutputStream out) throws IOException {
    out.writeInt(
        kind.code
            | (attributes.isEmpty() ? 0 : HAS_ATTRIBUTES)
            | (attributes.containsKey("class") ? IS_OBJECT : 0));
    out.writeInt(items.size());
    for (Object item : items) {
      switch (kind) {
        case LOGICAL ->
            out.writeInt(item instanceof Boolean flag ? (flag ? 1 : 0) : Integer.MIN_VALUE);
        case INTEGER ->
            out.writeInt(item instanceof Number number ? number.intValue() : Integer.MIN_VALUE);
        case REAL ->
            out.writeLong(
                item instanceof Number number
                    ? Double.doubleToLongBits(number.doubleValue())
                    : NA_REAL);
        case CHARACTER -> writeString(item, out);
        case LIST -> ((RValue) item).write(out);
      }
    }
    for (Map.Entry<String, RValue> attribute : attributes.entrySet()) {
      out.writeInt(TAGGED_PAIR);
      out.writeInt(SYMBOL);
      writeString(attribute.getKey(), out);
      attribute.getValue().write(out);
    }
    if (!attributes.isEmpty()) {
      out.writeInt(END_OF_PAIRS);
    }
  }

  private static void writeString(@Nullable Object text, DataOutputStream out) throws IOException {
    if (text == null) {
      out.writeInt(STRING);
      out.writeInt(-1);
      return;
    }
    // An R string cannot hold a zero.
    byte[] bytes = Table.text(text).replace('\0', '\uFFFD').getBytes(UTF_8);
    out.writeInt(STRING | IS_UTF8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }
}
