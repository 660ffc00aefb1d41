package org.ptabench.reports.figure;

/**
 * A quantity along an axis. Immutable: each method returns a changed copy.
 *
 * <p>Labels and units may hold any Unicode, {@code _{sub}} and {@code ^{super}} scripts, and {@code
 * $…$} round letters to be slanted: {@code "$h_{0}$"}, {@code "rad s^{-1}"}.
 */
public final class Axis {
  enum Kind {
    LINEAR,
    LOG,
    PERIODIC
  }

  final String name;
  final String label;
  final String unit;
  final Kind kind;
  // The ends of one period, or of a fixed range; NaN where the data decide.
  final double low;
  final double high;

  private Axis(String name, String label, String unit, Kind kind, double low, double high) {
    if (kind == Kind.LOG && low <= 0) {
      throw new IllegalArgumentException("The log axis " + name + " cannot start at " + low);
    }
    this.name = name;
    this.label = label;
    this.unit = unit;
    this.kind = kind;
    this.low = low;
    this.high = high;
  }

  /** A linear axis. The name finds its draws, heads its CSV column and is its default label. */
  public static Axis of(String name) {
    return new Axis(name, name, "", Kind.LINEAR, Double.NaN, Double.NaN);
  }

  /** Shows this label in place of the name. */
  public Axis label(String label) {
    return new Axis(name, label, unit, kind, low, high);
  }

  /** Shows this unit in brackets after the label. */
  public Axis unit(String unit) {
    return new Axis(name, label, unit, kind, low, high);
  }

  /** Logarithmic. A corner plot falls back to linear where every mode spans under a factor 2. */
  public Axis log() {
    return new Axis(name, label, unit, Kind.LOG, low, high);
  }

  /** An angle whose two ends are one point. A corner plot cuts the circle where it is emptiest. */
  public Axis periodic(double low, double high) {
    return between(Kind.PERIODIC, low, high);
  }

  /** Shows exactly this range, unbroken, in place of one chosen from the data. */
  public Axis range(double low, double high) {
    return between(kind == Kind.LOG ? Kind.LOG : Kind.LINEAR, low, high);
  }

  boolean isLog() {
    return kind == Kind.LOG;
  }

  boolean hasEnds() {
    return !Double.isNaN(low);
  }

  private Axis between(Kind kind, double low, double high) {
    if (!(low < high) || Double.isInfinite(high - low)) {
      throw new IllegalArgumentException(
          "The axis " + name + " needs finite, rising ends, not " + low + " and " + high);
    }
    return new Axis(name, label, unit, kind, low, high);
  }
}
