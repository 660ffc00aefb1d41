package org.ptabench.samplers.known;

import java.util.random.RandomGenerator;

/**
 * Neal's funnel: the first axis is the logarithm of the variance of four others, so that no one
 * step size suits both its neck and its mouth. That logarithm is normal with σ = 2, cut at ±3σ.
 */
record Funnel() implements KnownTarget {
  private static final double SIGMA = 2;
  private static final double RANGE = 6 * SIGMA;

  /** The share of a normal distribution within 3σ. */
  private static final double KEPT = 0.9973002039367398;

  /** The spread in the cube at the middle of the funnel. At its mouth the walls are 8σ away. */
  private static final double SCALE = 0.003;

  @Override
  public String name() {
    return "funnel";
  }

  @Override
  public int dimension() {
    return 5;
  }

  @Override
  public double logLikelihood(double[] unit) {
    double logVariance = (unit[0] - 0.5) * RANGE;
    double spread = SCALE * Math.exp(logVariance / 2);
    double sum = Normal.logDensity(logVariance, SIGMA);
    for (int axis = 1; axis < unit.length; axis++) {
      sum += Normal.logDensity(unit[axis] - 0.5, spread);
    }
    return sum;
  }

  @Override
  public double logEvidence() {
    return Math.log(KEPT / RANGE);
  }

  @Override
  public double[] draw(RandomGenerator random) {
    double logVariance;
    do {
      logVariance = random.nextGaussian(0, SIGMA);
    } while (Math.abs(logVariance) >= RANGE / 2);
    double[] unit = new double[dimension()];
    unit[0] = 0.5 + logVariance / RANGE;
    for (int axis = 1; axis < unit.length; axis++) {
      unit[axis] = random.nextGaussian(0.5, SCALE * Math.exp(logVariance / 2));
    }
    return unit;
  }
}
