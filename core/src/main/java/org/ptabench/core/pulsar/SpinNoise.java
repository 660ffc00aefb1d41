package org.ptabench.core.pulsar;

import org.ptabench.core.internal.Require;

/**
 * Timing noise as an Ornstein-Uhlenbeck process in spin frequency: dx = −γ x dt + σ dW, x(0) = 0.
 *
 * @param sigma σ, in s^(−3/2)
 * @param gamma γ, in 1/s; zero gives a random walk
 */
public record SpinNoise(double sigma, double gamma) {
  /** The paper's γ. */
  public static final double DEFAULT_GAMMA = 1e-13;

  public SpinNoise {
    Require.notNegative("sigma", sigma);
    Require.notNegative("gamma", gamma);
  }

  /** σ by the law that Shannon and Cordes (2010) fitted to millisecond pulsars, over one week. */
  public static double shannonCordesSigma(double f0, double f1) {
    double week = 7 * 86400;
    double sigmaToa =
        1e-6 * Math.exp(-20) * f0 * Math.pow(f1 / 1e-15, 2) * Math.pow(7.0 / 365, 2.4);
    return sigmaToa * f0 * Math.pow(week, -1.5);
  }

  /** The factor e^(−γΔ) by which x decays over an interval Δ. */
  public double decay(double interval) {
    return Math.exp(-gamma * interval);
  }

  /** The variance σ² (1 − e^(−2γΔ)) / 2γ that x gains over an interval Δ. */
  public double variance(double interval) {
    double exponent = 2 * gamma * interval;
    return sigma * sigma * interval * (exponent == 0 ? 1 : -Math.expm1(-exponent) / exponent);
  }

  /** This process with another σ. */
  public SpinNoise withSigma(double other) {
    return new SpinNoise(other, gamma);
  }
}
