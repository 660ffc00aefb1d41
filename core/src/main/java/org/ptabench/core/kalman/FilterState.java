package org.ptabench.core.kalman;

import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.wave.PulsarParameters;

/** Eight scalar Kalman filters, for the redshift X = first × one array + second × another. */
final class FilterState {
  /** The logarithm of the largest product allowed, well short of overflow. */
  private static final double HEADROOM = 500;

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

  /** Σ v² / S + ln(S / R). */
  final double[] deviance = new double[Lanes.COUNT];

  void start(int lane, PulsarParameters own) {
    df0[lane] = own.df0();
    df1[lane] = own.df1();
    sigmaSquared[lane] = own.sigma() * own.sigma();
    mean[lane] = 0;
    scaledVariance[lane] = 0;
    product[lane] = 1;
    deviance[lane] = 0;
  }

  /** Runs through a bank, and returns its ln L. */
  double filter(FilterBank bank, double[] one, double[] another) {
    double largest = 0;
    for (double variance : sigmaSquared) {
      largest = Math.max(largest, variance);
    }
    int length = bank.time.length;
    double epochs = HEADROOM / Math.log1p(4 * largest * bank.reach);
    int stretch = Lanes.COUNT * (int) Math.max(1, Math.min(length / (double) Lanes.COUNT, epochs));
    for (int from = 0; from < length; from += stretch) {
      int to = Math.min(length, from + stretch);
      if (Lanes.VECTOR) {
        VectorFilter.advance(this, bank, one, another, from, to);
      } else {
        advance(bank, one, another, from, to);
      }
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        deviance[lane] += Math.log(product[lane]);
        scaledVariance[lane] /= product[lane];
        product[lane] = 1;
      }
    }
    double sum = bank.normalisation;
    for (double part : deviance) {
      sum += part;
    }
    return -sum / 2;
  }

  private void advance(FilterBank bank, double[] one, double[] another, int from, int to) {
    for (int i = from; i < to; i++) {
      int lane = i % Lanes.COUNT;
      double t = bank.time[i];
      double redshift = first[lane] * one[i] + second[lane] * another[i];
      double h = 1 - redshift;
      double decay = bank.decay[i];
      // x⁻ = a x,  P⁻ = a² P + q
      double x = decay * mean[lane];
      double scaled =
          decay * decay * scaledVariance[lane]
              + sigmaSquared[lane] * bank.diffusion[i] * product[lane];
      // v = r + X (F0 + F1 t) − h (δf + δḟ t + x⁻),  S = h² P⁻ + R
      double innovation =
          bank.residual[i]
              + redshift * (bank.f0[lane] + bank.f1[lane] * t)
              - h * (df0[lane] + df1[lane] * t + x);
      double next = product[lane] + h * h * scaled * bank.precision[i];
      double weighted = innovation * bank.precision[i] / next;
      // x = x⁻ + P⁻ h v / S,  P = P⁻ R / S
      mean[lane] = x + scaled * h * weighted;
      deviance[lane] += innovation * weighted * product[lane];
      scaledVariance[lane] = scaled;
      product[lane] = next;
    }
  }
}
