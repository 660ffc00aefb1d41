package org.ptabench.samplers.internal.mixture;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ptabench.samplers.internal.math.Weights;

/** Points in a chart's space, with positive weights. */
final class Cloud {
  private static final int BINS = 32;

  final double[][] points;
  final double[] weights;
  final double mass;

  /** Kish's effective number of points. */
  final double count;

  /** Keeps the points that have weight. */
  Cloud(double[][] points, double[] weights) {
    double[][] keptPoints = new double[points.length][];
    double[] keptWeights = new double[points.length];
    int kept = 0;
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      if (weights[i] > 0) {
        keptPoints[kept] = points[i];
        keptWeights[kept++] = weights[i];
        sum += weights[i];
      }
    }
    this.points = Arrays.copyOf(keptPoints, kept);
    this.weights = Arrays.copyOf(keptWeights, kept);
    this.mass = sum;
    this.count = Weights.effectiveSize(this.weights);
  }

  int size() {
    return points.length;
  }

  int dimension() {
    return points[0].length;
  }

  /** The cloud with each point's weight multiplied by a share, given by index. */
  Cloud part(IntToDoubleFunction share) {
    double[] shared = new double[size()];
    for (int i = 0; i < shared.length; i++) {
      shared[i] = weights[i] * share.applyAsDouble(i);
    }
    return new Cloud(points, shared);
  }

  double[] mean() {
    double[] mean = new double[dimension()];
    for (int i = 0; i < points.length; i++) {
      double share = weights[i] / mass;
      for (int a = 0; a < mean.length; a++) {
        mean[a] += share * points[i][a];
      }
    }
    return mean;
  }

  DMatrixRMaj covariance(double[] mean) {
    int d = mean.length;
    DMatrixRMaj covariance = new DMatrixRMaj(d, d);
    double[] sums = covariance.data;
    double[] offset = new double[d];
    for (int i = 0; i < points.length; i++) {
      double share = weights[i] / mass;
      for (int a = 0; a < d; a++) {
        offset[a] = points[i][a] - mean[a];
        double scaled = share * offset[a];
        for (int b = 0; b <= a; b++) {
          sums[a * d + b] += scaled * offset[b];
        }
      }
    }
    CommonOps_DDRM.symmLowerToFull(covariance);
    return covariance;
  }

  /**
   * A plane across one axis.
   *
   * @param separation the share of that axis's variance that lies between the two sides
   */
  record Cut(int axis, double position, double separation) {}

  /** The cut that best separates the points along an axis, by Otsu's method on a histogram. */
  Cut bestCut(int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double[] point : points) {
      low = point[axis] < low ? point[axis] : low;
      high = point[axis] > high ? point[axis] : high;
    }
    double width = (high - low) / BINS;
    double[] shares = new double[BINS];
    for (int i = 0; i < points.length; i++) {
      shares[Math.min(BINS - 1, (int) ((points[i][axis] - low) / width))] += weights[i] / mass;
    }
    double mean = 0;
    double square = 0;
    for (int bin = 0; bin < BINS; bin++) {
      mean += shares[bin] * bin;
      square += shares[bin] * bin * bin;
    }
    Cut best = new Cut(axis, high, 0);
    double below = 0;
    double moment = 0;
    for (int bin = 0; bin < BINS - 1; bin++) {
      below += shares[bin];
      moment += shares[bin] * (bin - mean);
      double separation = moment * moment / (below * (1 - below) * (square - mean * mean));
      if (below < 1 - 1e-9 && separation > best.separation()) {
        best = new Cut(axis, low + (bin + 1) * width, separation);
      }
    }
    return best;
  }
}
