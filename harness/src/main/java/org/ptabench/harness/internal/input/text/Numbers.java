package org.ptabench.harness.internal.input.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers to and from text, the same in every locale. */
public final class Numbers {
  private static final int LONGEST_EXPONENT = "E-308".length();

  private Numbers() {}

  /**
   * A finite decimal number, which may have a Fortran D exponent or a typographic minus.
   *
   * @throws IllegalArgumentException with a message for the user, for anything else
   */
  public static double parse(String text) {
    String plain = plain(text);
    double value;
    try {
      value = Double.parseDouble(plain);
    } catch (NumberFormatException e) {
      throw notANumber(text);
    }
    if (Double.isInfinite(value) || (value == 0 && !isZero(plain))) {
      throw new IllegalArgumentException(
          Spelling.quote(text) + " is out of range; sizes from 1e-308 to 1e308 can be held");
    }
    return value;
  }

  /** As {@link #parse}, with every digit as written. */
  public static BigDecimal parseExactly(String text) {
    // A zero may carry any exponent, and a huge one would stall the arithmetic.
    boolean absurdZero = parse(text) == 0 && plain(text).matches(".*e[-+]?\\d{3,}");
    return absurdZero ? BigDecimal.ZERO : new BigDecimal(plain(text));
  }

  /** The fewest digits that read back as this value; nan, inf or -inf where it is not finite. */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    if (value != 0 && value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    // Before Java 19, Double.toString is slower and sometimes gives a digit too many.
    String digits = NumberOutput.toString(value, true);
    int exponent = digits.indexOf('E', digits.length() - LONGEST_EXPONENT);
    int end = exponent < 0 ? digits.length() : exponent;
    boolean whole = digits.charAt(end - 2) == '.' && digits.charAt(end - 1) == '0';
    return (whole ? digits.substring(0, end - 2) + digits.substring(end) : digits)
        .replace('E', 'e');
  }

  /** The value to so many significant digits, which is then the same on every machine. */
  public static double round(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  /** Java's spelling, without the forms that only Java takes for numbers: NaN, 0x1p3, 1f. */
  private static String plain(String text) {
    char[] chars = Spelling.plainDashes(Spelling.trim(text)).toCharArray();
    if (chars.length > Limits.NUMBER_LENGTH) {
      throw new IllegalArgumentException(
          Spelling.quote(text)
              + " is too long; a number has up to "
              + Limits.NUMBER_LENGTH
              + " characters");
    }
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c == 'e' || c == 'E' || c == 'd' || c == 'D') {
        chars[i] = 'e';
      } else if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+') {
        throw notANumber(text);
      }
    }
    return new String(chars);
  }

  private static boolean isZero(String plain) {
    for (int i = 0; i < plain.length() && plain.charAt(i) != 'e'; i++) {
      if (plain.charAt(i) > '0') {
        return false;
      }
    }
    return true;
  }

  private static IllegalArgumentException notANumber(String text) {
    return new IllegalArgumentException(
        Spelling.quote(text) + " is not a finite number; write one such as 12.5 or -3e-15");
  }
}
