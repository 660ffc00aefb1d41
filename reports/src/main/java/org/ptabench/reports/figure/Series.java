package org.ptabench.reports.figure;

/** Named values for an {@link XyPlot}. Immutable. A value that is not finite leaves a gap. */
public final class Series {
  final String name;
  final double[] x;
  final double[] y;
  final double[] low;
  final double[] high;
  final boolean joined;
  final boolean marked;

  private Series(
      String name,
      double[] x,
      double[] y,
      double[] low,
      double[] high,
      boolean joined,
      boolean marked) {
    Checks.sameLength(name, x, y);
    Checks.sameLength(name, x, low);
    Checks.sameLength(name, x, high);
    this.name = name;
    this.x = x.clone();
    this.y = y.clone();
    this.low = low.clone();
    this.high = high.clone();
    this.joined = joined;
    this.marked = marked;
  }

  /** A line through the values, in their order. */
  public static Series line(String name, double[] x, double[] y) {
    return new Series(name, x, y, y, y, /* joined= */ true, /* marked= */ false);
  }

  /** A marker at each value. */
  public static Series points(String name, double[] x, double[] y) {
    return new Series(name, x, y, y, y, /* joined= */ false, /* marked= */ true);
  }

  /** Markers joined by a line. */
  public static Series linePoints(String name, double[] x, double[] y) {
    return new Series(name, x, y, y, y, /* joined= */ true, /* marked= */ true);
  }

  /** With bars from y − error to y + error. */
  public Series errors(double[] errors) {
    Checks.sameLength(name, y, errors);
    double[] below = new double[y.length];
    double[] above = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      below[i] = y[i] - errors[i];
      above[i] = y[i] + errors[i];
    }
    return intervals(below, above);
  }

  /** With bars from low to high. */
  public Series intervals(double[] low, double[] high) {
    Checks.sameLength(name, low, high);
    for (int i = 0; i < low.length; i++) {
      if (low[i] > high[i]) {
        throw new IllegalArgumentException(name + " has a negative error bar at index " + i);
      }
    }
    return new Series(name, x, y, low, high, joined, marked);
  }
}
