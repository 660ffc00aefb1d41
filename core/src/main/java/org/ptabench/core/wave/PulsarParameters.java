package org.ptabench.core.wave;

import org.ptabench.core.internal.Require;
import org.ptabench.core.pulsar.Pulsar;

/**
 * What the model leaves open about one pulsar.
 *
 * @param chi χ, the phase of the pulsar term
 * @param df0 δf, the correction to the catalogue's F0, Hz
 * @param df1 δḟ, the correction to its F1, Hz/s
 * @param sigma σ, the strength of the timing noise
 * @param distanceKpc the distance, or NaN if unknown; only the evolving models read it
 */
public record PulsarParameters(
    double chi, double df0, double df1, double sigma, double distanceKpc) {
  public PulsarParameters {
    Require.finite("chi", chi);
    Require.finite("df0", df0);
    Require.finite("df1", df1);
    Require.notNegative("sigma", sigma);
    if (!Double.isNaN(distanceKpc)) {
      Require.notNegative("distance", distanceKpc);
    }
  }

  /** The catalogue's values, with the given phase. */
  public static PulsarParameters catalogued(Pulsar pulsar, double chi) {
    return new PulsarParameters(
        chi, 0, 0, pulsar.noise().sigma(), pulsar.distanceKpc().orElse(Double.NaN));
  }
}
