package org.ptabench.samplers.known;

import java.util.List;
import java.util.random.RandomGenerator;
import org.ptabench.samplers.internal.run.PriorDraws;

/** L = 1 on a central tenth of the square and 0.01 elsewhere, so that nearly all points tie. */
record Plateau() implements KnownTarget {
  private static final double AREA = 0.1;
  private static final double FLOOR = 0.01;
  private static final double EVIDENCE = AREA + (1 - AREA) * FLOOR;

  @Override
  public String name() {
    return "plateau";
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public double logLikelihood(double[] unit) {
    return mode(unit) == 0 ? 0 : Math.log(FLOOR);
  }

  @Override
  public double logEvidence() {
    return Math.log(EVIDENCE);
  }

  @Override
  public double[] draw(RandomGenerator random) {
    while (true) {
      double[] unit = PriorDraws.uniform(dimension(), random);
      if (logLikelihood(unit) >= -random.nextExponential()) {
        return unit;
      }
    }
  }

  /** The top, and then the floor around it. */
  @Override
  public List<Double> modeMasses() {
    return List.of(AREA / EVIDENCE, 1 - AREA / EVIDENCE);
  }

  @Override
  public int mode(double[] unit) {
    double reach = Math.max(Math.abs(unit[0] - 0.5), Math.abs(unit[1] - 0.5));
    return reach < Math.sqrt(AREA) / 2 ? 0 : 1;
  }
}
