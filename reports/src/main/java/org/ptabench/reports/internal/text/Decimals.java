package org.ptabench.reports.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounding in decimal arithmetic. A "place" p is the digit worth 10^p. */
public final class Decimals {
  private Decimals() {}

  /** The place of the leading digit of a finite number; 0 for zero. */
  public static int leadingPlace(double value) {
    return value == 0 ? 0 : leadingPlace(BigDecimal.valueOf(value));
  }

  private static int leadingPlace(BigDecimal value) {
    return value.precision() - value.scale() - 1;
  }

  /** The place of the last digit, once a finite number is rounded to so many digits. */
  public static int lastPlace(double value, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    return (value == 0 ? 0 : leadingPlace(rounded)) - digits + 1;
  }

  /**
   * The place that gives the wider side of an interval two digits, and the narrower at least one.
   */
  public static int intervalPlace(double below, double above) {
    int place = lastPlace(Math.max(below, above), 2);
    double narrower = Math.min(below, above);
    return narrower == 0 ? place : Math.min(place, lastPlace(narrower, 1));
  }

  /** The value rounded at a place. */
  public static BigDecimal round(double value, int place) {
    return BigDecimal.valueOf(value).setScale(-place, RoundingMode.HALF_UP);
  }

  /** The value rounded at a place, written in units of 10^exponent. */
  public static String fixed(double value, int place, int exponent) {
    return round(value, place).movePointLeft(exponent).toPlainString();
  }

  /** An exponent in Unicode's raised digits. */
  public static String superscript(int exponent) {
    StringBuilder out = new StringBuilder();
    Integer.toString(exponent)
        .chars()
        .forEach(c -> out.append(c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
    return out.toString();
  }

  /** The number with a true minus sign for its hyphen. */
  public static String typeset(String number) {
    return number.replace('-', '−');
  }
}
