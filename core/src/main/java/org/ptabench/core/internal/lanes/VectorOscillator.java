package org.ptabench.core.internal.lanes;

import static org.ptabench.core.internal.lanes.Vectors.SPECIES;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import jdk.incubator.vector.DoubleVector;

/**
 * The loop of {@link Oscillator} on vectors. The loops are separate methods because Java 17 stops
 * inlining in a large one, and then allocates every vector.
 */
final class VectorOscillator {
  /** Adding and subtracting this rounds to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  /** Taylor coefficients in x² of sin(πx) / x and cos(πx), good to 1e-15 for |x| ≤ ½. */
  private static final double[] SIN = new double[10];

  private static final double[] COS = new double[10];

  static {
    double term = 1;
    for (int j = 0; j < SIN.length; j++) {
      COS[j] = term;
      SIN[j] = term * Math.PI / (2 * j + 1);
      term = -SIN[j] * Math.PI / (2 * j + 2);
    }
  }

  /**
   * Up to this x = rate t, the series below give the phase to 1e-13 of itself, and the size to
   * 1e-12.
   */
  static final double SLOW_SWEEP = 0.04;

  /** Taylor coefficients in x of φ / Ωt, and of the growth (1 − x)^(−1/4). */
  private static final double[] STRETCH = series(n -> (n - 0.625) / (n + 1));

  private static final double[] GROWTH = series(n -> (n - 0.75) / n);

  private VectorOscillator() {}

  /** Eight coefficients from 1 on, given the ratio of each to the last. */
  private static double[] series(IntToDoubleFunction ratio) {
    double[] terms = new double[8];
    Arrays.setAll(terms, n -> n == 0 ? 1 : terms[n - 1] * ratio.applyAsDouble(n));
    return terms;
  }

  static void runSlow(Oscillator term, double[] times) {
    for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
      expand(STRETCH, term.rate, times, lane, term.cos);
      if (term.grows) {
        expand(GROWTH, term.rate, times, lane, term.sin);
      }
      slowTurns(term, times, lane);
    }
    finish(term, times.length);
  }

  /** A series of eight terms in rate t. */
  private static void expand(
      double[] series, double[] rates, double[] times, int lane, double[] out) {
    DoubleVector rate = DoubleVector.fromArray(SPECIES, rates, lane);
    DoubleVector a0 = DoubleVector.broadcast(SPECIES, series[0]);
    DoubleVector a1 = DoubleVector.broadcast(SPECIES, series[1]);
    DoubleVector a2 = DoubleVector.broadcast(SPECIES, series[2]);
    DoubleVector a3 = DoubleVector.broadcast(SPECIES, series[3]);
    DoubleVector a4 = DoubleVector.broadcast(SPECIES, series[4]);
    DoubleVector a5 = DoubleVector.broadcast(SPECIES, series[5]);
    DoubleVector a6 = DoubleVector.broadcast(SPECIES, series[6]);
    DoubleVector a7 = DoubleVector.broadcast(SPECIES, series[7]);
    for (int i = lane; i < times.length; i += Lanes.COUNT) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, times, i).mul(rate);
      DoubleVector square = x.mul(x);
      DoubleVector even = a6.fma(square, a4).fma(square, a2).fma(square, a0);
      a7.fma(square, a5).fma(square, a3).fma(square, a1).fma(x, even).intoArray(out, i);
    }
  }

  private static void slowTurns(Oscillator term, double[] times, int lane) {
    DoubleVector frequency = DoubleVector.fromArray(SPECIES, term.omega, lane).mul(0.5 / Math.PI);
    DoubleVector start = DoubleVector.fromArray(SPECIES, term.phase, lane).mul(-0.5 / Math.PI);
    DoubleVector rounder = DoubleVector.broadcast(SPECIES, ROUNDER);
    for (int i = lane; i < times.length; i += Lanes.COUNT) {
      DoubleVector turns =
          DoubleVector.fromArray(SPECIES, times, i)
              .mul(frequency)
              .fma(DoubleVector.fromArray(SPECIES, term.cos, i), start);
      turns.sub(turns.add(rounder).sub(rounder)).intoArray(term.cos, i);
    }
  }

  static void run(Oscillator term, double[] times) {
    for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
      if (term.sweeps) {
        stretch(term, times, lane);
      }
      turns(term, term.sweeps ? term.cos : times, lane, times.length);
    }
    finish(term, times.length);
  }

  private static void finish(Oscillator term, int length) {
    if (!term.grows) {
      Arrays.fill(term.sin, 0, length, 1);
    }
    sinCos(term.cos, term.sin, length);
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
  private static void sinCos(double[] cos, double[] sin, int length) {
    for (int i = 0; i < length; i += SPECIES.length()) {
      DoubleVector x = DoubleVector.fromArray(SPECIES, cos, i);
      DoubleVector square = x.mul(x);
      // The even and odd powers of the square are summed apart, so that fewer steps wait on each
      // other.
      DoubleVector fourth = square.mul(square);
      DoubleVector sinEven = DoubleVector.broadcast(SPECIES, SIN[8]);
      DoubleVector sinOdd = DoubleVector.broadcast(SPECIES, SIN[9]);
      DoubleVector cosEven = DoubleVector.broadcast(SPECIES, COS[8]);
      DoubleVector cosOdd = DoubleVector.broadcast(SPECIES, COS[9]);
      for (int j = 6; j >= 0; j -= 2) {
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
