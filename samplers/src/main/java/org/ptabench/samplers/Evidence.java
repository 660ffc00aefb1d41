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

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.3f +/- %.3f", logZ, error);
  }
}
