package org.ptabench.harness.internal.input.cleaning;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.pulsar.SpinNoise;

/**
 * Pulse frequencies against a wandering spin.
 *
 * @param deviations how far each lies from what all the others predict, in deviations of that
 * @param chiSquare of them all, under the error bars and the wander
 * @param wander the estimate of the spin at each observation, given them all
 * @param wanderErrors the standard deviation of each estimate
 */
@SuppressWarnings("ArrayRecordComponent")
public record SpinResiduals(
    double[] deviations, double chiSquare, double[] wander, double[] wanderErrors) {

  /**
   * By a Kalman filter and its disturbance smoother, which gives C⁻¹y and the diagonal of C⁻¹.
   *
   * @param startVariance that of the spin at t = 0
   * @param values y at each of the series' observations
   */
  public static SpinResiduals of(
      Series series, SpinNoise noise, double startVariance, IntToDoubleFunction values) {
    int size = series.size();
    double[] innovation = new double[size];
    double[] variance = new double[size];
    double[] gain = new double[size];
    double[] wander = new double[size];
    double[] wanderErrors = new double[size];
    double x = 0;
    double p = startVariance;
    double chiSquare = 0;
    for (int k = 0; k < size; k++) {
      double decay = noise.decay(series.interval(k));
      double white = series.error(k) * series.error(k);
      p = decay * decay * p + noise.variance(series.interval(k));
      innovation[k] = values.applyAsDouble(k) - decay * x;
      variance[k] = p + white;
      gain[k] = p / variance[k];
      x = decay * x + gain[k] * innovation[k];
      p = gain[k] * white;
      wander[k] = x;
      chiSquare += innovation[k] * innovation[k] / variance[k];
    }
    double[] deviations = new double[size];
    // The score and the information that later observations have about the spin.
    double score = 0;
    double information = 0;
    for (int k = size - 1; k >= 0; k--) {
      double filtered = gain[k] * series.error(k) * series.error(k);
      wander[k] += filtered * score;
      wanderErrors[k] = Math.sqrt(Math.max(0, filtered * (1 - filtered * information)));
      double weighted = innovation[k] / variance[k] - gain[k] * score;
      deviations[k] = weighted / Math.sqrt(1 / variance[k] + gain[k] * gain[k] * information);
      double decay = noise.decay(series.interval(k));
      score = decay * (score + weighted);
      information = decay * decay * (1 / variance[k] + Math.pow(1 - gain[k], 2) * information);
    }
    return new SpinResiduals(deviations, chiSquare, wander, wanderErrors);
  }

  /** Before any fit: under the catalogue's wander, from a free start, and less a straight line. */
  static SpinResiduals unfitted(Series series) {
    SimpleRegression line = new SimpleRegression();
    IntStream.range(0, series.size())
        .forEach(k -> line.addData(series.time(k), series.residual(k)));
    double slope = Double.isNaN(line.getSlope()) ? 0 : line.getSlope();
    double first = series.residual(0) - slope * series.time(0);
    return of(
        series,
        series.pulsar().noise(),
        Math.pow(1e6 * series.error(0), 2),
        k -> series.residual(k) - slope * series.time(k) - first);
  }
}
