package org.ptabench.samplers.known;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ptabench.samplers.internal.math.Weights;

/**
 * ln L = (2 + cos(x/2) cos(y/2))⁵ on a square of side 10π. Its 18 sharp peaks lie on the black
 * squares of a 6 by 6 board, and the walls cut those at the edge to halves and quarters.
 */
record EggBox() implements KnownTarget {
  /** The steps between rows of the board, across the cube. */
  private static final int STEPS = 5;

  private static final double PEAK = 243;

  @Override
  public String name() {
    return "egg-box";
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public double logLikelihood(double[] unit) {
    double base = 2 + Math.cos(STEPS * Math.PI * unit[0]) * Math.cos(STEPS * Math.PI * unit[1]);
    return base * base * base * base * base;
  }

  /**
   * By symmetry the mean over one step is the whole mean, and the midpoint rule is exact to
   * rounding.
   */
  @Override
  public double logEvidence() {
    int nodes = 200;
    double[] values = new double[nodes * nodes];
    for (int i = 0; i < values.length; i++) {
      int row = i / nodes;
      values[i] =
          logLikelihood(
              new double[] {(row + 0.5) / nodes / STEPS, (i % nodes + 0.5) / nodes / STEPS});
    }
    return Weights.logMean(values);
  }

  @Override
  public double[] draw(RandomGenerator random) {
    while (true) {
      double[] unit = {nearRow(random), nearRow(random)};
      boolean inside = unit[0] > 0 && unit[0] < 1 && unit[1] > 0 && unit[1] < 1;
      if (inside && logLikelihood(unit) > PEAK - random.nextExponential()) {
        return unit;
      }
    }
  }

  @Override
  public List<Double> modeMasses() {
    return IntStream.range(0, 36)
        .filter(square -> (square / 6 + square % 6) % 2 == 0)
        .mapToObj(square -> inside(square / 6) * inside(square % 6) / 12.5)
        .toList();
  }

  @Override
  public int mode(double[] unit) {
    return 3 * (int) Math.round(unit[0] * STEPS) + (int) Math.round(unit[1] * STEPS) / 2;
  }

  /** Uniform within 0.025 of a row, which is 8σ of a peak. */
  private static double nearRow(RandomGenerator random) {
    return (double) random.nextInt(STEPS + 1) / STEPS + random.nextDouble(-0.025, 0.025);
  }

  private static double inside(int row) {
    return row == 0 || row == STEPS ? 0.5 : 1;
  }
}
