package app.wellread.analysis.sheet;

/** Whether a condition holds. What is not understood is never taken for a no. */
enum Truth {
  NO,
  UNKNOWN,
  YES;

  static Truth of(boolean holds) {
    return holds ? YES : NO;
  }

  Truth and(Truth other) {
    return compareTo(other) < 0 ? this : other;
  }

  Truth or(Truth other) {
    return compareTo(other) > 0 ? this : other;
  }

  Truth not() {
    return this == UNKNOWN ? this : of(this == NO);
  }
}
