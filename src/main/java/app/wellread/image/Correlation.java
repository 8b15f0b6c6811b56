package app.wellread.image;

/** Pearson's correlation of the pairs that are added to it. A pair with a NaN is passed over. */
final class Correlation {
  private int count;
  private double sumX;
  private double sumY;
  private double sumXx;
  private double sumYy;
  private double sumXy;

  static Correlation of(double[] some, double[] others) {
    Correlation correlation = new Correlation();
    for (int i = 0; i < some.length; i++) {
      correlation.add(some[i], others[i]);
    }
    return correlation;
  }

  void add(double x, double y) {
    if (!Double.isNaN(x + y)) {
      count++;
      sumX += x;
      sumY += y;
      sumXx += x * x;
      sumYy += y * y;
      sumXy += x * y;
    }
  }

  int count() {
    return count;
  }

  /** Zero where either side does not vary. */
  double value() {
    double spread = (count * sumXx - sumX * sumX) * (count * sumYy - sumY * sumY);
    return spread > 1e-12 ? (count * sumXy - sumX * sumY) / Math.sqrt(spread) : 0;
  }
}
