package org.ptabench.samplers;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ptabench.samplers.internal.math.Weights;

/** Points of the unit cube, each with its ln L and its share of the posterior. Immutable. */
public final class Draws implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[][] points;
  private final double[] logLikelihoods;
  private final double[] weights;

  private Draws(double[][] points, double[] logLikelihoods, double[] weights) {
    this.points = points;
    this.logLikelihoods = logLikelihoods;
    this.weights = weights;
  }

  /** Draws whose weights are given as logarithms, up to a constant. The arrays are copied. */
  public static Draws weighted(double[][] points, double[] logLikelihoods, double[] logWeights) {
    if (logLikelihoods.length != points.length || logWeights.length != points.length) {
      throw new IllegalArgumentException("each point needs one ln L and one weight");
    }
    if (!Double.isFinite(Weights.logSum(logWeights))) {
      throw new IllegalArgumentException("weights must be finite, and at least one positive");
    }
    double[][] copies = new double[points.length][];
    for (int i = 0; i < points.length; i++) {
      copies[i] = points[i].clone();
      requireInCube(copies[i], points[0].length);
    }
    return new Draws(copies, logLikelihoods.clone(), Weights.normalised(logWeights));
  }

  /** Draws that all count the same, as a Markov chain's do. The arrays are copied. */
  public static Draws equallyWeighted(double[][] points, double[] logLikelihoods) {
    return weighted(points, logLikelihoods, new double[points.length]);
  }

  public int size() {
    return points.length;
  }

  public int dimension() {
    return points[0].length;
  }

  /** A copy of a draw's coordinates. */
  public double[] point(int draw) {
    return points[draw].clone();
  }

  public double logLikelihood(int draw) {
    return logLikelihoods[draw];
  }

  /** A draw's share of the posterior. The shares add up to 1. */
  public double weight(int draw) {
    return weights[draw];
  }

  /** Kish's effective size, 1 / Σw². It knows nothing of correlation between draws. */
  public double effectiveSize() {
    return Weights.effectiveSize(weights);
  }

  /** The posterior mean of a function of the cube point. */
  public double mean(ToDoubleFunction<double[]> function) {
    return IntStream.range(0, size())
        .filter(i -> weights[i] > 0)
        .mapToDouble(i -> weights[i] * function.applyAsDouble(point(i)))
        .sum();
  }

  /** {@code count} equally weighted draws in random order, by systematic resampling. */
  public Draws resample(int count, long seed) {
    if (count < 1) {
      throw new IllegalArgumentException("cannot resample to " + count + " draws");
    }
    int[] chosen = Weights.resample(weights, count, new SplittableRandom(seed));
    return equallyWeighted(
        Arrays.stream(chosen).mapToObj(i -> points[i]).toArray(double[][]::new),
        Arrays.stream(chosen).mapToDouble(i -> logLikelihoods[i]).toArray());
  }

  private static void requireInCube(double[] point, int dimension) {
    boolean inside = point.length == dimension;
    for (double u : point) {
      inside &= u >= 0 && u <= 1;
    }
    if (!inside) {
      throw new IllegalArgumentException(
          Arrays.toString(point) + " is not in the unit cube of " + dimension + " dimensions");
    }
  }
}
