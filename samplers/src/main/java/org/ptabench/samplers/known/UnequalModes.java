package org.ptabench.samplers.known;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.ptabench.samplers.internal.math.Weights;

/** Two Gaussians far apart in four dimensions. One holds 95% of Z = 1, and a narrower one 5%. */
record UnequalModes() implements KnownTarget {
  private record Mode(double mass, double centre, double sigma) {
    double logDensity(double[] unit) {
      double sum = Math.log(mass);
      for (double u : unit) {
        sum += Normal.logDensity(u - centre, sigma);
      }
      return sum;
    }
  }

  private static final Mode MAJOR = new Mode(0.95, 0.25, 0.02);
  private static final Mode MINOR = new Mode(0.05, 0.75, 0.01);

  @Override
  public String name() {
    return "unequal-modes";
  }

  @Override
  public int dimension() {
    return 4;
  }

  @Override
  public double logLikelihood(double[] unit) {
    return Weights.logSum(MAJOR.logDensity(unit), MINOR.logDensity(unit));
  }

  @Override
  public double logEvidence() {
    return 0;
  }

  @Override
  public double[] draw(RandomGenerator random) {
    Mode mode = random.nextDouble() < MAJOR.mass ? MAJOR : MINOR;
    return DoubleStream.generate(() -> random.nextGaussian(mode.centre, mode.sigma))
        .limit(dimension())
        .toArray();
  }

  @Override
  public List<Double> modeMasses() {
    return List.of(MAJOR.mass, MINOR.mass);
  }

  @Override
  public int mode(double[] unit) {
    return unit[0] < 0.5 ? 0 : 1;
  }
}
