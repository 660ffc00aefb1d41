package org.ptabench.core.internal.lanes;

import static org.ptabench.core.internal.lanes.Vectors.SPECIES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * The loop of {@link Oscillator} on vectors. The loops are separate methods because Java 17 stops
 * inlining in a large one, and then allocates every vector.
 */
final class VectorOscillator {
  /** Adding and subtracting this rounds to a whole number. */
  static final double ROUNDER = 0x1.8p52;

  /** Coefficients in x² of sin(πx) / x and cos(πx), good to 3e-15 for |x| ≤ ½. */
  private static final double[] SIN = series(1, 8);

  private static final double[] COS = series(0, 8);

  private VectorOscillator() {}

  /**
   * Taylor's series from the first or the zeroth power, cut to so many terms by taking away
   * multiples of Chebyshev's T₂ₙ(2x).
   */
  static double[] series(int power, int count) {
    double[] terms = new double[12];
    terms[0] = Math.pow(Math.PI, power);
    for (int j = 1; j < terms.length; j++) {
      terms[j] = -terms[j - 1] * Math.PI * Math.PI / ((2 * j + power) * (2 * j + power - 1));
    }
    for (int n = terms.length - 1; n >= count; n--) {
      double part = terms[n];
      for (int j = n; j > 0; j--) {
        part *= -2.0 * j * (2 * j - 1) / (16 * (n + j - 1) * (n - j + 1));
        terms[j - 1] -= part;
      }
    }
    return Arrays.copyOf(terms, count);
  }

  static void run(Oscillator term, double[] times) {
    for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
      if (term.sweeps) {
        stretch(term, times, lane);
      }
      turns(term, term.sweeps ? term.cos : times, lane, times.length);
    }
    if (!term.grows) {
      Arrays.fill(term.sin, 0, times.length, 1);
    }
    sinCos(term.cos, term.sin, times.length);
  }

  static void spread(double[] values, int epochs) {
    for (int k = epochs - 1; k >= 0; k--) {
      DoubleVector value = DoubleVector.broadcast(SPECIES, values[k]);
      for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
        value.intoArray(values, k * Lanes.COUNT + lane);
      }
    }
  }

  /** Leaves φ / Ω in {@code cos}, and the growth in amplitude in {@code sin}. */
  private static void stretch(Oscillator term, double[] times, int lane) {
    DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
    DoubleVector rate = DoubleVector.fromArray(SPECIES, term.rate, lane).neg();
    for (int i = lane; i < times.length; i += Lanes.COUNT) {
      DoubleVector t = DoubleVector.fromArray(SPECIES, times, i);
      DoubleVector u4 = rate.fma(t, one).sqrt();
      DoubleVector u2 = u4.sqrt();
      DoubleVector cubic = u2.sqrt().add(one).mul(u2.add(one));
      DoubleVector below = cubic.fma(u4, cubic);
      DoubleVector inverse = one.div(below.mul(u2));
      cubic.add(u4).mul(t.mul(1.6)).mul(u2).mul(inverse).intoArray(term.cos, i);
      below.mul(inverse).intoArray(term.sin, i);
    }
  }

  /** Leaves the angle in {@code cos}, in turns from −½ to ½. */
  private static void turns(Oscillator term, double[] times, int lane, int length) {
    DoubleVector frequency = DoubleVector.fromArray(SPECIES, term.omega, lane).mul(0.5 / Math.PI);
    DoubleVector start = DoubleVector.fromArray(SPECIES, term.phase, lane).mul(-0.5 / Math.PI);
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
    for (int i = lane; i < length; i += Lanes.COUNT) {
      DoubleVector turns = DoubleVector.fromArray(SPECIES, times, i).fma(frequency, start);
      turns.sub(turns.add(rounder).sub(rounder)).intoArray(term.cos, i);
    }
  }

  /** From turns and sizes to cosines and sines, through the half angle. */
  static void sinCos(double[] cos, double[] sin, int length) {
    for (int i = 0; i < length; i += SPECIES.length()) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, cos, i);
      DoubleVector square = x.mul(x);
      // The even and odd powers of the square are summed apart, so that fewer steps wait on each
      // other.
      DoubleVector fourth = square.mul(square);
      DoubleVector sinEven = DoubleVector.broadcast(SPECIES, SIN[6]);
      DoubleVector sinOdd = DoubleVector.broadcast(SPECIES, SIN[7]);
      DoubleVector cosEven = DoubleVector.broadcast(SPECIES, COS[6]);
      DoubleVector cosOdd = DoubleVector.broadcast(SPECIES, COS[7]);
      for (int j = 4; j >= 0; j -= 2) {
        sinEven = sinEven.fma(fourth, DoubleVector.broadcast(SPECIES, SIN[j]));
        sinOdd = sinOdd.fma(fourth, DoubleVector.broadcast(SPECIES, SIN[j + 1]));
        cosEven = cosEven.fma(fourth, DoubleVector.broadcast(SPECIES, COS[j]));
        cosOdd = cosOdd.fma(fourth, DoubleVector.broadcast(SPECIES, COS[j + 1]));
      }
      DoubleVector s = sinOdd.fma(square, sinEven).mul(x);
      DoubleVector c = cosOdd.fma(square, cosEven);
      DoubleVector size = DoubleVector.fromArray(SPECIES, sin, i);
      DoubleVector twice = s.add(s).mul(size);
      size.sub(twice.mul(s)).intoArray(cos, i);
      twice.mul(c).intoArray(sin, i);
    }
  }
}
