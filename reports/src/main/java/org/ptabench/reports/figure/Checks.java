package org.ptabench.reports.figure;

import java.util.Map;

/** Refusals of bad input, which name what was wrong. */
final class Checks {
  private Checks() {}

  /** A copy of draws that are present and finite. */
  static double[] draws(String what, double[] values) {
    if (values.length == 0) {
      throw new IllegalArgumentException(what + " has no draws");
    }
    for (double value : values) {
      finite(what, value);
    }
    return values.clone();
  }

  static double finite(String what, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(what + " must be finite, not " + value);
    }
    return value;
  }

  static void sameLength(String what, double[] first, double[] second) {
    if (first.length != second.length) {
      throw new IllegalArgumentException(
          what + " has columns of " + first.length + " and " + second.length + " values");
    }
  }

  static <V> void putNew(Map<String, V> map, String name, V value) {
    if (map.putIfAbsent(name, value) != null) {
      throw new IllegalArgumentException("The name " + name + " is used twice");
    }
  }
}
