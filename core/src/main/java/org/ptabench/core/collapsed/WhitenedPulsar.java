package org.ptabench.core.collapsed;

import java.util.Arrays;
import org.ptabench.core.internal.integrals.Kernels;
import org.ptabench.core.pulsar.Series;

/**
 * One pulsar at one σ. Its Kalman filter whitens any series: the innovations over √S. Whitened, the
 * trend δf + δḟ t spans two directions, and integrating it out projects them away.
 */
final class WhitenedPulsar {
  final Observations data;
  final Series series;
  final double sigma;

  /**
   * With input y and prediction x: the output is (y − x) scale, and the next x is keep x + gain y.
   */
  final double[] keep;

  final double[] gain;
  final double[] scale;

  /** The whitened 1 and t, made orthonormal. Two last entries are their priors, as observations. */
  final double[][] basis = new double[2][];

  /** The whitened residuals, less their part along the basis. */
  final double[] residual;

  /** The triangular factor (00, 01, 11) that takes (δf, δḟ) to coordinates in the basis. */
  final double[] factor = {1, 0, 1};

  /** The residuals' coordinates in the basis. */
  final double[] coordinates = new double[2];

  /** The priors as integrated here. */
  final Trend trend;

  /** The part of −2 ln L that does not depend on the residuals. */
  final double logDeterminant;

  /** ln L with no wave. */
  final double logNull;

  WhitenedPulsar(Observations data, double sigma) {
    this.data = data;
    series = data.series;
    trend = data.trend;
    this.sigma = sigma;
    int n = series.size();
    keep = new double[n];
    gain = new double[n];
    scale = new double[n];
    residual = new double[n + 2];
    basis[0] = new double[n + 2];
    basis[1] = new double[n + 2];
    logDeterminant = runFilter() + orthonormalise();
    for (int j = 0; j < 2; j++) {
      coordinates[j] = removePart(residual, basis[j]);
    }
    logNull = -(logDeterminant + Kernels.dot(residual, residual)) / 2;
  }

  /** The length of the whitened residuals. */
  double residualNorm() {
    return Math.sqrt(Kernels.dot(residual, residual));
  }

  /** Takes from a whitened series its part along the basis. */
  void removeTrend(double[] whitened) {
    removePart(whitened, basis[0]);
    removePart(whitened, basis[1]);
  }

  /** Fills in the filter, whitens 1, t and the residuals by it, and returns Σ ln 2πS. */
  private double runFilter() {
    double level = trend.centre(0);
    double slope = trend.centre(1);
    double predictedOne = 0;
    double predictedTime = 0;
    double predicted = 0;
    double variance = 0;
    double logSum = 0;
    double product = 1;
    for (int k = 0; k < series.size(); k++) {
      variance += sigma * sigma * data.diffusion[k];
      double decay = k + 1 < series.size() ? data.decay[k + 1] : 0;
      double r = series.error(k) * series.error(k);
      double s = variance + r;
      scale[k] = 1 / Math.sqrt(s);
      keep[k] = decay * r / s;
      gain[k] = decay * variance / s;
      variance *= decay * keep[k];

      double t = data.time[k];
      double y = series.residual(k) - level - slope * t;
      basis[0][k] = (1 - predictedOne) * scale[k];
      basis[1][k] = (t - predictedTime) * scale[k];
      residual[k] = (y - predicted) * scale[k];
      predictedOne = keep[k] * predictedOne + gain[k];
      predictedTime = keep[k] * predictedTime + gain[k] * t;
      predicted = keep[k] * predicted + gain[k] * y;

      product *= 2 * Math.PI * s;
      if (product < 1e-200 || product > 1e200) {
        logSum += Math.log(product);
        product = 1;
      }
    }
    return logSum + Math.log(product);
  }

  /** Gram-Schmidt on 1 and t; returns −2 ln of what integrating over them multiplies L by. */
  private double orthonormalise() {
    double sum = 0;
    for (int j = 0; j < 2; j++) {
      double[] column = basis[j];
      if (trend.isFixed(j)) {
        Arrays.fill(column, 0);
        continue;
      }
      column[series.size() + j] = trend.inverseDeviation(j);
      if (j == 1) {
        factor[1] = removePart(column, basis[0]);
      }
      double norm = Math.sqrt(Kernels.dot(column, column));
      for (int k = 0; k < column.length; k++) {
        column[k] /= norm;
      }
      factor[2 * j] = norm;
      sum += 2 * Math.log(norm / (Math.sqrt(2 * Math.PI) * trend.peakDensity(j)));
    }
    return sum;
  }

  private static double removePart(double[] vector, double[] unit) {
    double part = Kernels.dot(vector, unit);
    for (int k = 0; k < vector.length; k++) {
      vector[k] -= part * unit[k];
    }
    return part;
  }
}
