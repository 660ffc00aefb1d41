package org.ptabench.samplers.importance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ptabench.samplers.internal.math.Weights;

/**
 * The shape k of a generalised Pareto distribution fitted to the largest weights. Weights have 1 /
 * k moments, and above 0.7 their mean converges too slowly to trust (Vehtari et al. 2024).
 */
final class ParetoTail {
  private static final int MIN_TAIL = 20;

  private ParetoTail() {}

  /**
   * Zhang and Stephens's (2009) estimate of k, or NaN if too few weights stand out to form a tail.
   */
  static double shape(double[] weights) {
    double[] sorted = weights.clone();
    Arrays.sort(sorted);
    int tail = (int) Math.min(sorted.length / 5.0, 3 * Math.sqrt(sorted.length));
    double threshold = sorted[sorted.length - tail - 1];
    double[] excess =
        Arrays.stream(sorted).filter(w -> w > threshold).map(w -> w - threshold).toArray();
    int n = excess.length;
    if (n < MIN_TAIL) {
      return Double.NaN;
    }
    // Average θ = −k / σ over a grid, weighted by its profile likelihood.
    int nodes = 30 + (int) Math.sqrt(n);
    double[] thetas = new double[nodes];
    double[] profile = new double[nodes];
    for (int j = 0; j < nodes; j++) {
      thetas[j] = 1 / excess[n - 1] + (1 - Math.sqrt(nodes / (j + 0.5))) / (3 * excess[n / 4]);
      double k = shapeGiven(thetas[j], excess);
      profile[j] = n * (Math.log(-thetas[j] / k) - k - 1);
    }
    double[] shares = Weights.normalised(profile);
    return shapeGiven(
        IntStream.range(0, nodes).mapToDouble(j -> shares[j] * thetas[j]).sum(), excess);
  }

  private static double shapeGiven(double theta, double[] excess) {
    double sum = 0;
    for (double x : excess) {
      sum += Math.log1p(-theta * x);
    }
    return sum / excess.length;
  }
}
