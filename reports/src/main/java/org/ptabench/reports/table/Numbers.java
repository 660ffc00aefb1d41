package org.ptabench.reports.table;

import org.ptabench.reports.internal.text.Decimals;

/** Numbers as plain text, with the digits that their errors justify and in no locale. */
public final class Numbers {
  private static final int ERROR_DIGITS = 2;
  private static final int EXACT_DIGITS = 6;

  private Numbers() {}

  /** {@code 0.0480}, {@code -1859636} or {@code 5.00e-15}: a number that a spreadsheet reads. */
  public static String significant(double value, int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("A number needs at least one digit, not " + digits);
    }
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (value == 0) {
      return "0";
    }
    int place = Decimals.lastPlace(value, digits);
    int exponent = exponent(Math.abs(value), place);
    return exponent == 0
        ? Decimals.fixed(value, Math.min(place, 0), 0)
        : Decimals.fixed(value, place, exponent) + "e" + exponent;
  }

  /**
   * {@code 37.61 ± 0.12} or {@code (5.00 ± 0.31) × 10⁻¹⁵}. An error that is zero or not finite
   * leaves the value alone.
   */
  public static String withError(double value, double error) {
    if (error < 0) {
      throw new IllegalArgumentException("An error cannot be negative: " + error);
    }
    if (error == 0 || !Double.isFinite(value + error)) {
      return significant(value, EXACT_DIGITS);
    }
    int place = Decimals.lastPlace(error, ERROR_DIGITS);
    int exponent = exponent(Math.max(Math.abs(value), error), place);
    return scaled(
        Decimals.fixed(value, place, exponent) + " ± " + Decimals.fixed(error, place, exponent),
        exponent);
  }

  /** {@code 1.000 +0.052/−0.047}, from a median and the two ends of its interval. */
  public static String withInterval(double median, double low, double high) {
    double below = median - low;
    double above = high - median;
    if (below < 0 || above < 0) {
      throw new IllegalArgumentException(
          "The median " + median + " is outside its interval " + low + " to " + high);
    }
    double widest = Math.max(below, above);
    if (widest == 0 || !Double.isFinite(widest)) {
      return significant(median, EXACT_DIGITS);
    }
    int place = Decimals.intervalPlace(below, above);
    int exponent = exponent(Math.max(Math.abs(median), widest), place);
    return scaled(
        Decimals.fixed(median, place, exponent)
            + " +"
            + Decimals.fixed(above, place, exponent)
            + "/-"
            + Decimals.fixed(below, place, exponent),
        exponent);
  }

  /** The power of ten to take out: none for everyday sizes. */
  private static int exponent(double size, int place) {
    int leading = Decimals.leadingPlace(Decimals.round(size, place).doubleValue());
    return leading < -3 || leading > 6 ? leading : 0;
  }

  private static String scaled(String digits, int exponent) {
    if (exponent == 0) {
      return Decimals.typeset(digits);
    }
    return "(" + Decimals.typeset(digits) + ") × 10" + Decimals.superscript(exponent);
  }
}
