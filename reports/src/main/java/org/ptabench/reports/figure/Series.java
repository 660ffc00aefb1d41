package org.ptabench.reports.figure;

import java.util.Arrays;

/**
 * Named values for an {@link XyPlot}. Immutable. A value that is not finite leaves a gap. Series of
 * one name share a colour and a line of the legend, and an empty name has no line there.
 */
public final class Series {
  enum Form {
    LINE,
    POINTS,
    LINE_POINTS,
    BAND
  }

  final String name;
  final Form form;
  final double[] x;
  final double[] y;
  // The ends of the bars or the edges of the band; NaN where there are none.
  final double[] low;
  final double[] high;
  final boolean grey;
  final boolean dashed;

  private Series(String name, Form form, double[] x, double[] y, double[] low, double[] high) {
    Checks.sameLength(name, x, y);
    Checks.sameLength(name, x, low);
    Checks.sameLength(name, x, high);
    for (int i = 0; i < low.length; i++) {
      if (low[i] > high[i]) {
        throw new IllegalArgumentException(name + " has a negative error bar at index " + i);
      }
    }
    this.name = name;
    this.form = form;
    this.x = x.clone();
    this.y = y.clone();
    this.low = low.clone();
    this.high = high.clone();
    this.grey = false;
    this.dashed = false;
  }

  private Series(Series values, boolean grey, boolean dashed) {
    this.name = values.name;
    this.form = values.form;
    this.x = values.x;
    this.y = values.y;
    this.low = values.low;
    this.high = values.high;
    this.grey = grey;
    this.dashed = dashed;
  }

  /** A line through the values, in their order. */
  public static Series line(String name, double[] x, double[] y) {
    return new Series(name, Form.LINE, x, y, missing(x), missing(x));
  }

  /** A marker at each value. */
  public static Series points(String name, double[] x, double[] y) {
    return new Series(name, Form.POINTS, x, y, missing(x), missing(x));
  }

  /** Markers joined by a line. */
  public static Series linePoints(String name, double[] x, double[] y) {
    return new Series(name, Form.LINE_POINTS, x, y, missing(x), missing(x));
  }

  /** A translucent band from low to high, under all lines and markers. */
  public static Series band(String name, double[] x, double[] low, double[] high) {
    return new Series(name, Form.BAND, x, missing(x), low, high);
  }

  /** The outline of a histogram, which has one more edge than it has heights. */
  public static Series histogram(String name, double[] edges, double[] heights) {
    if (edges.length != heights.length + 1) {
      throw new IllegalArgumentException(
          name + " needs " + (heights.length + 1) + " edges, not " + edges.length);
    }
    double[] x = new double[2 * edges.length];
    double[] y = new double[2 * edges.length];
    Arrays.setAll(x, i -> edges[i / 2]);
    Arrays.setAll(y, i -> i == 0 || i == y.length - 1 ? 0 : heights[(i - 1) / 2]);
    return line(name, x, y);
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
    return new Series(new Series(name, form, x, y, low, high), grey, dashed);
  }

  /** In grey, for what the eye should pass over: raw data, or the range that chance allows. */
  public Series grey() {
    return new Series(this, /* grey= */ true, dashed);
  }

  /** With its line dashed. */
  public Series dashed() {
    return new Series(this, grey, /* dashed= */ true);
  }

  boolean isJoined() {
    return form == Form.LINE || form == Form.LINE_POINTS;
  }

  boolean isMarked() {
    return form == Form.POINTS || form == Form.LINE_POINTS;
  }

  private static double[] missing(double[] like) {
    double[] values = new double[like.length];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}
