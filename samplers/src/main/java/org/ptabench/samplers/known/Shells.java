package org.ptabench.samplers.known;

import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Two thin rings of radius 2 and width 0.1, centred at (±3.5, 0): curved, and far apart. The square
 * reaches to ±7, so that its walls cut off nothing.
 */
record Shells() implements KnownTarget {
  private static final double SIDE = 14;
  private static final double CENTRE = 3.5;
  private static final double RADIUS = 2;
  private static final double WIDTH = 0.1;

  @Override
  public String name() {
    return "shells";
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public double logLikelihood(double[] unit) {
    double x = Math.abs(unit[0] - 0.5) * SIDE - CENTRE;
    double y = (unit[1] - 0.5) * SIDE;
    return Normal.logDensity(Math.sqrt(x * x + y * y) - RADIUS, WIDTH);
  }

  @Override
  public double logEvidence() {
    return Math.log(2 * 2 * Math.PI * RADIUS / (SIDE * SIDE));
  }

  @Override
  public double[] draw(RandomGenerator random) {
    double radius;
    do { // The area at a radius is in proportion to it.
      radius = random.nextGaussian(RADIUS, WIDTH);
    } while (random.nextDouble(2 * RADIUS) > radius);
    double angle = random.nextDouble(2 * Math.PI);
    double x = (random.nextBoolean() ? CENTRE : -CENTRE) + radius * Math.cos(angle);
    return new double[] {0.5 + x / SIDE, 0.5 + radius * Math.sin(angle) / SIDE};
  }

  @Override
  public List<Double> modeMasses() {
    return List.of(0.5, 0.5);
  }

  @Override
  public int mode(double[] unit) {
    return unit[0] < 0.5 ? 0 : 1;
  }
}
