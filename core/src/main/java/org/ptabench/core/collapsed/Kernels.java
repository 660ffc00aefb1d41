package org.ptabench.core.collapsed;

import java.util.Arrays;
import org.ptabench.core.internal.lanes.Lanes;

/** The collapsed likelihood's inner loops, in plain form. {@link VectorKernels} overrides them. */
class Kernels {
  /** Apart, since a class that makes its own subclass as it loads can deadlock. */
  private static final class Choice {
    static final Kernels BEST = Lanes.VECTOR ? VectorKernels.create() : new Kernels();
  }

  static Kernels best() {
    return Choice.BEST;
  }

  /** Multiplies a term by the spin frequency, and whitens it in place. */
  void whiten(Block block, double[] cos, double[] sin) {
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      double predictedCos = 0;
      double predictedSin = 0;
      for (int i = lane; i < block.time.length; i += Lanes.COUNT) {
        double c = cos[i] * block.spin[i];
        double s = sin[i] * block.spin[i];
        cos[i] = (c - predictedCos) * block.scale[i];
        sin[i] = (s - predictedSin) * block.scale[i];
        predictedCos = block.keep[i] * predictedCos + block.gain[i] * c;
        predictedSin = block.keep[i] * predictedSin + block.gain[i] * s;
      }
    }
  }

  /** The four products of the pair (a0, a1) with the pair (b0, b1), in each lane. */
  void products(double[] a0, double[] a1, double[] b0, double[] b1, int length, double[] out) {
    Arrays.fill(out, 0);
    for (int i = 0; i < length; i++) {
      int lane = i % Lanes.COUNT;
      out[Overlaps.AT_00 + lane] += a0[i] * b0[i];
      out[Overlaps.AT_01 + lane] += a0[i] * b1[i];
      out[Overlaps.AT_10 + lane] += a1[i] * b0[i];
      out[Overlaps.AT_11 + lane] += a1[i] * b1[i];
    }
  }

  /**
   * The weighted sum of a table's rows. Their number is even, and their length that of {@code out}.
   */
  void combine(double[] rows, double[] weights, double[] out) {
    for (int i = 0; i < out.length; i++) {
      double sum = 0;
      for (int row = 0; row < weights.length; row++) {
        sum += weights[row] * rows[row * out.length + i];
      }
      out[i] = sum;
    }
  }

  /**
   * In each lane, the mean of exp(a cos χ + b sin χ + c cos 2χ + d sin 2χ) over evenly spaced χ.
   *
   * @param circle cos χ, sin χ, cos 2χ and sin 2χ for each χ below π; χ + π is implied
   */
  void circleMean(Harmonics f, double[] circle, double[] out) {
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      double sum = 0;
      for (int j = 0; j < circle.length; j += 4) {
        double odd = f.a[lane] * circle[j] + f.b[lane] * circle[j + 1];
        double even = f.c[lane] * circle[j + 2] + f.d[lane] * circle[j + 3];
        sum += Math.exp(even + odd) + Math.exp(even - odd);
      }
      out[lane] = sum * 2 / circle.length;
    }
  }
}
