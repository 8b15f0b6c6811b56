package app.wellread.h2;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a row into its values. */
final class RowDecoder {
  private static final int MAX_DEPTH = 16;
  private static final int MAX_VALUES = 1 << 20;
  private static final int MAX_DECIMAL_DIGITS = 100_000;
  private static final long NANOS_PER_MILLI = 1_000_000;

  /**
   * A LOB starts with its length if it is inline, with -1 if its file is named by its number, or
   * with one of these.
   */
  private static final int LOB_IN_NAMED_FILE = -2;

  private static final int LOB_IN_DATABASE = -3;

  private final Cursor in;
  private @Nullable StringBuilder unfinishedText;
  private int valuesRead;

  private RowDecoder(Cursor in) {
    this.in = in;
  }

  static Row decode(long key, int columns, Cursor in) throws IOException {
    RowDecoder decoder = new RowDecoder(in);
    List<@Nullable Object> values = new ArrayList<>();
    H2Exception damage = null;
    try {
      for (int i = 0; i < columns; i++) {
        values.add(decoder.value(0));
      }
    } catch (H2Exception e) {
      damage = e;
      if (decoder.unfinishedText != null) {
        values.add(decoder.unfinishedText.toString());
      }
    } catch (DateTimeException | ArithmeticException | NumberFormatException e) {
      damage = H2Exception.corrupt("a date or a decimal number is out of range");
    }
    return new Row(key, Collections.unmodifiableList(values), damage);
  }

  private @Nullable Object value(int depth) throws IOException {
    if (++valuesRead > MAX_VALUES
        || depth > MAX_DEPTH
        || in.position() > 2L * Cursor.MAX_VALUE_BYTES) {
      throw H2Exception.tooLarge("a row", Cursor.MAX_VALUE_BYTES);
    }
    int type = in.u8();
    if (type >= ValueType.INT_0_TO_15 && type < ValueType.LONG_0_TO_7) {
      return type - ValueType.INT_0_TO_15;
    } else if (type >= ValueType.LONG_0_TO_7 && type < ValueType.DECIMAL_0) {
      return (long) type - ValueType.LONG_0_TO_7;
    } else if (type >= ValueType.STRING_0_TO_31 && type < ValueType.BYTES_0_TO_31) {
      return text(type - ValueType.STRING_0_TO_31);
    } else if (type >= ValueType.BYTES_0_TO_31 && type < ValueType.LOCAL_TIME) {
      return in.bytes(type - ValueType.BYTES_0_TO_31);
    }
    return switch (type) {
      case ValueType.NULL -> null;
      case ValueType.FALSE, ValueType.TRUE -> type == ValueType.TRUE;
      case ValueType.BYTE -> (byte) in.u8();
      case ValueType.SHORT -> (short) in.u16();
      case ValueType.INT, ValueType.ENUM -> in.varInt();
      case ValueType.INT_NEGATIVE -> -in.varInt();
      case ValueType.LONG -> in.varLong();
      case ValueType.LONG_NEGATIVE -> -in.varLong();
      case ValueType.DECIMAL_0, ValueType.DECIMAL_1 ->
          BigDecimal.valueOf(type - ValueType.DECIMAL_0);
      case ValueType.DECIMAL_WHOLE -> BigDecimal.valueOf(in.varLong());
      case ValueType.DECIMAL, ValueType.DECIMAL_SMALL -> decimal(type == ValueType.DECIMAL_SMALL);
      case ValueType.DOUBLE_0, ValueType.DOUBLE_1 -> (double) (type - ValueType.DOUBLE_0);
      case ValueType.DOUBLE -> Double.longBitsToDouble(Long.reverse(in.varLong()));
      case ValueType.FLOAT_0, ValueType.FLOAT_1 -> (float) (type - ValueType.FLOAT_0);
      case ValueType.FLOAT -> Float.intBitsToFloat(Integer.reverse(in.varInt()));
      case ValueType.STRING, ValueType.STRING_IGNORE_CASE, ValueType.STRING_FIXED ->
          text(in.length());
      case ValueType.BYTES, ValueType.JAVA_OBJECT, ValueType.GEOMETRY, ValueType.JSON ->
          in.bytes(in.length());
      case ValueType.STANDARD_TIME -> new StandardTime(sinceEpoch(in.varLong()).toLocalTime());
      // In summer, midnight is 23:00 of the day before in standard time.
      case ValueType.STANDARD_DATE ->
          sinceEpoch(Math.multiplyExact(in.varLong(), 60_000)).plusHours(12).toLocalDate();
      case ValueType.STANDARD_TIMESTAMP ->
          new StandardTime(sinceEpoch(in.varLong()).plusNanos(in.varLong() % NANOS_PER_MILLI));
      case ValueType.LOCAL_TIME -> time();
      case ValueType.LOCAL_DATE -> date();
      case ValueType.LOCAL_TIMESTAMP -> date().atTime(time());
      case ValueType.TIMESTAMP_WITH_ZONE ->
          date()
              .atTime(LocalTime.ofNanoOfDay(in.varLong()))
              .atOffset(ZoneOffset.ofTotalSeconds(in.varInt() * 60));
      case ValueType.ARRAY, ValueType.ROW -> array(depth);
      case ValueType.UUID -> new UUID(in.i64(), in.i64());
      case ValueType.BLOB, ValueType.CLOB -> lob(type == ValueType.CLOB);
      case ValueType.RESULT_SET,
          ValueType.INTERVAL,
          ValueType.CUSTOM,
          ValueType.TIMESTAMP_WITH_ZONE_SECONDS,
          ValueType.TIME_WITH_ZONE ->
          throw H2Exception.unsupported("value type " + type + " is not supported");
      default -> throw H2Exception.corrupt("value type " + type + " is unknown");
    };
  }

  private String text(int length) throws IOException {
    StringBuilder text = new StringBuilder(Math.min(length, 1 << 16));
    unfinishedText = text;
    in.chars(length, text);
    unfinishedText = null;
    return text.toString();
  }

  private BigDecimal decimal(boolean small) throws IOException {
    int scale = in.varInt();
    BigInteger digits =
        small ? BigInteger.valueOf(in.varLong()) : new BigInteger(in.bytes(in.length()));
    if (Math.abs((long) scale) > MAX_DECIMAL_DIGITS
        || digits.bitLength() > 4 * MAX_DECIMAL_DIGITS) {
      throw new ArithmeticException();
    }
    return new BigDecimal(digits, scale);
  }

  private static LocalDateTime sinceEpoch(long wallMillis) {
    return LocalDateTime.ofInstant(Instant.ofEpochMilli(wallMillis), ZoneOffset.UTC);
  }

  private LocalTime time() throws IOException {
    return LocalTime.ofNanoOfDay(in.varLong() * NANOS_PER_MILLI + in.varLong());
  }

  private LocalDate date() throws IOException {
    long packed = in.varLong();
    return LocalDate.of(Math.toIntExact(packed >> 9), (int) (packed >> 5) & 15, (int) packed & 31);
  }

  private List<@Nullable Object> array(int depth) throws IOException {
    List<@Nullable Object> items = new ArrayList<>();
    for (int left = in.length(); left > 0; left--) {
      items.add(value(depth + 1));
    }
    return items;
  }

  private Lob lob(boolean isText) throws IOException {
    int form = in.varInt();
    if (form >= 0) {
      return new Lob.Inline(isText, ByteBuffer.wrap(in.bytes(Cursor.checkLength(form))));
    } else if (form < LOB_IN_DATABASE) {
      throw H2Exception.corrupt("LOB form " + form + " is unknown");
    }
    int table = in.varInt();
    long id = in.varLong();
    long length = in.varLong();
    if (form == LOB_IN_DATABASE) {
      return new Lob.InDatabase(isText, length, id);
    }
    boolean compressed = in.u8() == 1;
    String path = form == LOB_IN_NAMED_FILE ? in.string() : fileName(table, id);
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return new Lob.InFile(isText, length, name, compressed);
  }

  /** Every 256th object has no name of its own and takes that of its folder. */
  private static String fileName(int table, long object) {
    String stem = object % 256 == 0 ? (object / 256 % 256) + ".lobs.db" : Long.toString(object);
    return stem + (table < 0 ? ".temp" : ".t" + table) + ".lob.db";
  }
}
