package org.ptabench.core.kalman;

import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.wave.PulsarParameters;

/** Eight scalar Kalman filters, for the redshift X = first × one array + second × another. */
final class FilterState {
  /** The logarithm of the largest product allowed, well short of overflow. */
  private static final double HEADROOM = 300;

  final double[] first = new double[Lanes.COUNT];
  final double[] second = new double[Lanes.COUNT];
  final double[] df0 = new double[Lanes.COUNT];
  final double[] df1 = new double[Lanes.COUNT];
  final double[] sigmaSquared = new double[Lanes.COUNT];
  final double[] mean = new double[Lanes.COUNT];

  /** P × product. Keeping P as a fraction takes the division out of its recursion. */
  final double[] scaledVariance = new double[Lanes.COUNT];

  /** Π S / R since its logarithm was last taken. */
  final double[] product = new double[Lanes.COUNT];

  /** Σ v² / S. */
  final double[] chiSquare = new double[Lanes.COUNT];

  void start(int lane, PulsarParameters own) {
    df0[lane] = own.df0();
    df1[lane] = own.df1();
    sigmaSquared[lane] = own.sigma() * own.sigma();
    mean[lane] = 0;
    scaledVariance[lane] = 0;
    product[lane] = 1;
    chiSquare[lane] = 0;
  }

  /** Runs through a bank, and returns its ln L. */
  double filter(FilterBank bank, double[] one, double[] another) {
    double largest = 0;
    for (double variance : sigmaSquared) {
      largest = variance > largest ? variance : largest;
    }
    double epochs = HEADROOM / Math.log1p(4 * largest * bank.reach);
    int stretch =
        Lanes.COUNT * (int) Math.max(1, Math.min(bank.time.length / (double) Lanes.COUNT, epochs));
    double sum = bank.normalisation;
    int from = 0;
    for (int end : bank.legEnds) {
      startLeg(bank, from);
      while (from < end) {
        int to = Math.min(end, from + stretch);
        if (Lanes.VECTOR) {
          VectorFilter.advance(this, bank, one, another, from, to);
        } else {
          advance(bank, one, another, from, to);
        }
        sum += takeLogarithms();
        from = to;
      }
    }
    for (double part : chiSquare) {
      sum += part;
    }
    return -sum / 2;
  }

  /** Applies the decay of the leg before. */
  private void startLeg(FilterBank bank, int from) {
    for (int lane = 0; lane < Lanes.COUNT && from > 0; lane++) {
      double decay = 1 / bank.growth[from - Lanes.COUNT + lane];
      mean[lane] *= decay;
      scaledVariance[lane] *= decay * decay;
    }
  }

  /** Empties the products, and returns Σ ln(S / R). */
  private double takeLogarithms() {
    double sum = 0;
    double joint = 1;
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      joint *= product[lane];
      if (joint > 1e100) {
        sum += Math.log(joint);
        joint = 1;
      }
      scaledVariance[lane] /= product[lane];
      product[lane] = 1;
    }
    return sum + Math.log(joint);
  }

  private void advance(FilterBank bank, double[] one, double[] another, int from, int to) {
    for (int i = from; i < to; i++) {
      int lane = i % Lanes.COUNT;
      double t = bank.time[i];
      double redshift = first[lane] * one[i] + second[lane] * another[i];
      double h = 1 - redshift;
      // P⁻ = P + q
      double scaled = scaledVariance[lane] + sigmaSquared[lane] * bank.diffusion[i] * product[lane];
      // v = r + X (F0 + F1 t) − h (δf + δḟ t + x), S = h² P⁻ + R
      double known =
          redshift * (bank.f0[lane] + bank.f1[lane] * t) - h * (df0[lane] + df1[lane] * t);
      double innovation = bank.residual[i] + known * bank.growth[i] - h * mean[lane];
      double next = product[lane] + h * h * scaled * bank.precision[i];
      double weighted = innovation * bank.precision[i] / next;
      // x = x + P⁻ h v / S, P = P⁻ R / S
      mean[lane] += scaled * h * weighted;
      chiSquare[lane] += innovation * (weighted * product[lane]);
      scaledVariance[lane] = scaled;
      product[lane] = next;
    }
  }
}
