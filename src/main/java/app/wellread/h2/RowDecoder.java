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
    if (type >= 32 && type < 48) {
      return type - 32;
    } else if (type >= 48 && type < 56) {
      return (long) type - 48;
    } else if (type >= 68 && type < 100) {
      return text(type - 68);
    } else if (type >= 100 && type < 132) {
      return in.bytes(type - 100);
    }
    return switch (type) {
      case 0 -> null;
      case 64, 65 -> type == 65;
      case 2 -> (byte) in.u8();
      case 3 -> (short) in.u16();
      case 4, 25 -> in.varInt();
      case 66 -> -in.varInt();
      case 5 -> in.varLong();
      case 67 -> -in.varLong();
      case 56, 57 -> BigDecimal.valueOf(type - 56);
      case 58 -> BigDecimal.valueOf(in.varLong());
      case 6, 59 -> decimal(type == 59);
      case 60, 61 -> (double) (type - 60);
      case 7 -> Double.longBitsToDouble(Long.reverse(in.varLong()));
      case 62, 63 -> (float) (type - 62);
      case 8 -> Float.intBitsToFloat(Integer.reverse(in.varInt()));
      case 13, 14, 21 -> text(in.length());
      case 12, 19, 22, 136 -> in.bytes(in.length());
      case 9 -> sinceEpoch(in.varLong()).toLocalTime();
      case 10 -> sinceEpoch(Math.multiplyExact(in.varLong(), 60_000)).toLocalDate();
      case 11 -> sinceEpoch(in.varLong()).plusNanos(in.varLong() % NANOS_PER_MILLI);
      case 132 -> time();
      case 133 -> date();
      case 134 -> date().atTime(time());
      case 24 ->
          date()
              .atTime(LocalTime.ofNanoOfDay(in.varLong()))
              .atOffset(ZoneOffset.ofTotalSeconds(in.varInt() * 60));
      case 17, 27 -> array(depth);
      case 20 -> new UUID(in.i64(), in.i64());
      case 15, 16 -> lob(type == 16);
      case 18, 26, 135, 137, 138 ->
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
    } else if (form < -3) {
      throw H2Exception.corrupt("LOB form " + form + " is unknown");
    }
    int table = in.varInt();
    long id = in.varLong();
    long length = in.varLong();
    if (form == -3) {
      return new Lob.InDatabase(isText, length, id);
    }
    boolean compressed = in.u8() == 1;
    String path = form == -2 ? in.string() : fileName(table, id);
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    return new Lob.InFile(isText, length, name, compressed);
  }

  /** Every 256th object has no name of its own and takes that of its folder. */
  private static String fileName(int table, long object) {
    String stem = object % 256 == 0 ? (object / 256 % 256) + ".lobs.db" : Long.toString(object);
    return stem + (table < 0 ? ".temp" : ".t" + table) + ".lob.db";
  }
}
