package org.ptabench.samplers.known;

import java.util.random.RandomGenerator;

/**
 * A normalised Gaussian at the cube's centre, in which axes i and j have correlation ρ^|i − j|. The
 * walls are 25σ away, so Z = 1.
 */
record CorrelatedGaussian(int dimension) implements KnownTarget {
  private static final double SIGMA = 0.02;
  private static final double RHO = 0.9;

  /** The spread of an axis given the one before. */
  private static final double STEP = SIGMA * Math.sqrt(1 - RHO * RHO);

  @Override
  public String name() {
    return "gaussian";
  }

  @Override
  public double logLikelihood(double[] unit) {
    double sum = Normal.logDensity(unit[0] - 0.5, SIGMA);
    for (int axis = 1; axis < dimension; axis++) {
      sum += Normal.logDensity(unit[axis] - 0.5 - RHO * (unit[axis - 1] - 0.5), STEP);
    }
    return sum;
  }

  @Override
  public double logEvidence() {
    return 0;
  }

  @Override
  public double[] draw(RandomGenerator random) {
    double[] unit = new double[dimension];
    unit[0] = random.nextGaussian(0.5, SIGMA);
    for (int axis = 1; axis < dimension; axis++) {
      unit[axis] = random.nextGaussian(0.5 + RHO * (unit[axis - 1] - 0.5), STEP);
    }
    return unit;
  }
}
