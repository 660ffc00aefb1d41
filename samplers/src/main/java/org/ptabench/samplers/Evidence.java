package org.ptabench.samplers;

import java.io.Serializable;
import java.util.Locale;

/**
 * An estimate of the likelihood's mean over the prior.
 *
 * @param logZ its natural logarithm
 * @param error one standard deviation of {@code logZ}
 */
public record Evidence(double logZ, double error) implements Serializable {
  public Evidence {
    if (!Double.isFinite(logZ) || !Double.isFinite(error) || error < 0) {
      throw new IllegalArgumentException(
          "an evidence must be finite, with no negative error, but is " + logZ + " +/- " + error);
    }
  }

  /**
   * Whether two independent estimates are over four combined errors apart, as 1 pair in 16,000 is
   * by chance.
   */
  public boolean disagreesWith(Evidence other) {
    double rounding = 1e-12 * (1 + Math.abs(logZ));
    return Math.abs(logZ - other.logZ) > 4 * Math.hypot(error, other.error) + rounding;
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.3f +/- %.3f", logZ, error);
  }
}
