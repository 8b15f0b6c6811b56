package app.wellread.h2;

/**
 * The byte that starts each stored value. Some stand for a range, and hold a small value or a
 * length.
 */
final class ValueType {
  static final int NULL = 0;
  static final int BYTE = 2;
  static final int SHORT = 3;
  static final int INT = 4;
  static final int LONG = 5;
  static final int DECIMAL = 6;
  static final int DOUBLE = 7;
  static final int FLOAT = 8;
  static final int STANDARD_TIME = 9;
  static final int STANDARD_DATE = 10;
  static final int STANDARD_TIMESTAMP = 11;
  static final int BYTES = 12;
  static final int STRING = 13;
  static final int STRING_IGNORE_CASE = 14;
  static final int BLOB = 15;
  static final int CLOB = 16;
  static final int ARRAY = 17;
  static final int RESULT_SET = 18;
  static final int JAVA_OBJECT = 19;
  static final int UUID = 20;
  static final int STRING_FIXED = 21;
  static final int GEOMETRY = 22;
  static final int TIMESTAMP_WITH_ZONE = 24;
  static final int ENUM = 25;
  static final int INTERVAL = 26;
  static final int ROW = 27;
  static final int INT_0_TO_15 = 32;
  static final int LONG_0_TO_7 = 48;
  static final int DECIMAL_0 = 56;
  static final int DECIMAL_1 = 57;
  static final int DECIMAL_WHOLE = 58;
  static final int DECIMAL_SMALL = 59;
  static final int DOUBLE_0 = 60;
  static final int DOUBLE_1 = 61;
  static final int FLOAT_0 = 62;
  static final int FLOAT_1 = 63;
  static final int FALSE = 64;
  static final int TRUE = 65;
  static final int INT_NEGATIVE = 66;
  static final int LONG_NEGATIVE = 67;
  static final int STRING_0_TO_31 = 68;
  static final int BYTES_0_TO_31 = 100;
  static final int LOCAL_TIME = 132;
  static final int LOCAL_DATE = 133;
  static final int LOCAL_TIMESTAMP = 134;
  static final int CUSTOM = 135;
  static final int JSON = 136;
  static final int TIMESTAMP_WITH_ZONE_SECONDS = 137;
  static final int TIME_WITH_ZONE = 138;

  private ValueType() {}
}
