package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.List;
import org.ptabench.core.internal.lanes.Lanes;

/** The times of some epochs, in lanes, and the range of those that are observed. */
@SuppressWarnings("ArrayRecordComponent")
record Stretch(double[] time, double first, double last) {
  /** Cuts the pulsars' times, in lanes, into stretches of so many epochs. */
  static Stretch[] cut(List<WhitenedPulsar> whitened, double[] time, int epochs) {
    Stretch[] stretches = new Stretch[(time.length / Lanes.COUNT + epochs - 1) / epochs];
    Arrays.setAll(stretches, i -> of(whitened, time, i * epochs, (i + 1) * epochs));
    return stretches;
  }

  private static Stretch of(List<WhitenedPulsar> whitened, double[] time, int from, int to) {
    double first = Double.POSITIVE_INFINITY;
    double last = Double.NEGATIVE_INFINITY;
    for (WhitenedPulsar one : whitened) {
      double[] own = one.data.time;
      if (from < own.length) {
        first = Math.min(first, own[from]);
        last = Math.max(last, own[Math.min(own.length, to) - 1]);
      }
    }
    return new Stretch(
        Arrays.copyOfRange(time, from * Lanes.COUNT, Math.min(time.length, to * Lanes.COUNT)),
        first,
        last);
  }

  double middle() {
    return (first + last) / 2;
  }

  double half() {
    return (last - first) / 2;
  }
}
