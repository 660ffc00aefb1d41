package org.ptabench.core.collapsed;

import static org.ptabench.core.collapsed.Overlaps.AC;
import static org.ptabench.core.collapsed.Overlaps.AS;
import static org.ptabench.core.collapsed.Overlaps.BC;
import static org.ptabench.core.collapsed.Overlaps.BS;
import static org.ptabench.core.collapsed.Overlaps.CC;
import static org.ptabench.core.collapsed.Overlaps.CS;
import static org.ptabench.core.collapsed.Overlaps.RC;
import static org.ptabench.core.collapsed.Overlaps.RS;
import static org.ptabench.core.collapsed.Overlaps.SS;

import java.util.Arrays;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.internal.lanes.Oscillator;

/** The collapsed likelihood's inner loops, in plain form. {@link VectorKernels} overrides them. */
class Kernels {
  /** The vector path's exponential holds no further. */
  static final double LARGEST_EXPONENT = 64;

  /** Apart, since a class that makes its own subclass as it loads can deadlock. */
  private static final class Choice {
    static final Kernels BEST = Lanes.VECTOR ? VectorKernels.create() : new Kernels();
  }

  static Kernels best() {
    return Choice.BEST;
  }

  /** Multiplies a term by each lane's spin frequency, whitens it, and sums its overlaps. */
  void walk(Block.Epochs epochs, Walk walk) {
    Arrays.fill(walk.overlaps, 0);
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      double predictedCos = 0;
      double predictedSin = 0;
      for (int i = lane; i < epochs.time.length; i += Lanes.COUNT) {
        double c = walk.term.cos[i] * epochs.spin[i];
        double s = walk.term.sin[i] * epochs.spin[i];
        walk.cos[i] = (c - predictedCos) * epochs.scale[i];
        walk.sin[i] = (s - predictedSin) * epochs.scale[i];
        predictedCos = epochs.keep[i] * predictedCos + epochs.gain[i] * c;
        predictedSin = epochs.keep[i] * predictedSin + epochs.gain[i] * s;
        add(
            walk.overlaps,
            lane,
            walk.cos[i],
            walk.sin[i],
            epochs.residual[i],
            epochs.basis0[i],
            epochs.basis1[i]);
      }
    }
  }

  /** The same for one channel, with a different term in each lane. */
  void sweep(Channel channel, Oscillator terms, double[] out) {
    Arrays.fill(out, 0);
    double[] spin = channel.data.spin;
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      double predictedCos = 0;
      double predictedSin = 0;
      for (int k = 0; k < spin.length; k++) {
        double c = terms.cos[k * Lanes.COUNT + lane] * spin[k];
        double s = terms.sin[k * Lanes.COUNT + lane] * spin[k];
        double scale = channel.scale[k];
        add(
            out,
            lane,
            (c - predictedCos) * scale,
            (s - predictedSin) * scale,
            channel.residual[k],
            channel.basis[0][k],
            channel.basis[1][k]);
        predictedCos = channel.keep[k] * predictedCos + channel.gain[k] * c;
        predictedSin = channel.keep[k] * predictedSin + channel.gain[k] * s;
      }
    }
  }

  /** The four products of two whitened terms, in each lane. */
  void pairs(Walk one, Walk other, int length, double[] out) {
    Arrays.fill(out, 0);
    for (int i = 0; i < length; i++) {
      int lane = i % Lanes.COUNT;
      out[Overlaps.COS_COS + lane] += one.cos[i] * other.cos[i];
      out[Overlaps.COS_SIN + lane] += one.cos[i] * other.sin[i];
      out[Overlaps.SIN_COS + lane] += one.sin[i] * other.cos[i];
      out[Overlaps.SIN_SIN + lane] += one.sin[i] * other.sin[i];
    }
  }

  /**
   * The weighted sum of a table's rows, whose number is even. It fills the start of {@code out}.
   */
  void combine(double[] rows, double[] weights, double[] out) {
    int width = rows.length / weights.length;
    for (int i = 0; i < width; i++) {
      double sum = 0;
      for (int row = 0; row < weights.length; row++) {
        sum += weights[row] * rows[row * width + i];
      }
      out[i] = sum;
    }
  }

  /** Each function of a {@link FrequencyTable}'s cell at x. It fills the start of {@code out}. */
  void polynomial(double[] rows, double x, double[] out) {
    int width = rows.length / FrequencyTable.NODES;
    for (int i = 0; i < width; i++) {
      double sum = 0;
      for (int power = FrequencyTable.NODES - 1; power >= 0; power--) {
        sum = sum * x + rows[FrequencyTable.start(i) + power * Lanes.COUNT];
      }
      out[i] = sum;
    }
  }

  /** Σ weight × exp(log − shift), with each exponent held within ±{@link #LARGEST_EXPONENT}. */
  double sumOfExp(double[] logs, double shift, double[] weights) {
    double sum = 0;
    for (int i = 0; i < logs.length; i++) {
      sum +=
          weights[i]
              * Math.exp(Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, logs[i] - shift)));
    }
    return sum;
  }

  /** The highest of some whole lanes of values for a sign of 1, and the lowest for −1. */
  double extreme(double[] values, double sign) {
    double top = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      top = Math.max(top, sign * value);
    }
    return sign * top;
  }

  /** Starts the harmonics with the Earth term. */
  void earthTerm(double[] earth, Harmonics f) {
    for (int i = 0; i < Lanes.COUNT; i++) {
      double x = f.x[i];
      double y = f.y[i];
      f.power[i] = x * (x * earth[CC + i] + 2 * y * earth[CS + i]) + y * y * earth[SS + i];
      f.constant[i] = -x * earth[RC + i] - y * earth[RS + i] - f.power[i] / 2;
    }
  }

  /**
   * Adds the pulsar term −(u cos χ − v sin χ) cos − (v cos χ + u sin χ) sin, with (u, v) = ratio
   * (x, y).
   */
  void pulsarTerm(double[] far, double[] pairs, Harmonics f) {
    for (int i = 0; i < Lanes.COUNT; i++) {
      double u = f.ratio[i] * f.x[i];
      double v = f.ratio[i] * f.y[i];
      double withCos =
          far[RC + i] + f.x[i] * pairs[Overlaps.COS_COS + i] + f.y[i] * pairs[Overlaps.SIN_COS + i];
      double withSin =
          far[RS + i] + f.x[i] * pairs[Overlaps.COS_SIN + i] + f.y[i] * pairs[Overlaps.SIN_SIN + i];
      double spread = (far[CC + i] - far[SS + i]) / 2;
      double meanSquare = (u * u + v * v) * (far[CC + i] + far[SS + i]) / 2;
      f.a[i] = u * withCos + v * withSin;
      f.b[i] = u * withSin - v * withCos;
      f.c[i] = (v * v - u * u) * spread / 2 - u * v * far[CS + i];
      f.d[i] = (v * v - u * u) * far[CS + i] / 2 + u * v * spread;
      f.constant[i] -= meanSquare / 2;
      f.power[i] = 2 * f.power[i] + 4 * meanSquare;
    }
  }

  /** In each lane, a base plus what no χ exceeds. */
  void ceilings(Harmonics f, double[] base, double[] out) {
    for (int i = 0; i < Lanes.COUNT; i++) {
      out[i] =
          base[i]
              + f.constant[i]
              + Math.sqrt(f.a[i] * f.a[i] + f.b[i] * f.b[i])
              + Math.sqrt(f.c[i] * f.c[i] + f.d[i] * f.d[i]);
    }
  }

  /** A bound on each lane's curvature in χ, and the largest of them. */
  double curvatures(Harmonics f, double[] out) {
    double largest = 0;
    for (int i = 0; i < Lanes.COUNT; i++) {
      out[i] =
          Math.sqrt(f.a[i] * f.a[i] + f.b[i] * f.b[i]) + 4 * (Math.abs(f.c[i]) + Math.abs(f.d[i]));
      largest = Math.max(largest, out[i]);
    }
    return largest;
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

  private static void add(
      double[] out, int lane, double c, double s, double r, double a, double b) {
    out[RC + lane] += r * c;
    out[RS + lane] += r * s;
    out[CC + lane] += c * c;
    out[CS + lane] += c * s;
    out[SS + lane] += s * s;
    out[AC + lane] += a * c;
    out[AS + lane] += a * s;
    out[BC + lane] += b * c;
    out[BS + lane] += b * s;
  }
}
