package org.ptabench.samplers;

import java.util.function.ToDoubleFunction;

/** A target made from a function on the cube. */
public record Cube(int dimension, boolean wraps, ToDoubleFunction<double[]> function)
    implements Target {
  public Cube(int dimension, ToDoubleFunction<double[]> function) {
    this(dimension, false, function);
  }

  /** A normalised, round Gaussian at the centre, times e^offset. */
  public static Cube gaussian(int dimension, double sigma, double offset) {
    return new Cube(
        dimension,
        unit -> {
          double sum = 0;
          for (double u : unit) {
            sum += logNormal(u - 0.5, sigma);
          }
          return sum + offset;
        });
  }

  public static double logNormal(double x, double sigma) {
    return -x * x / (2 * sigma * sigma) - Math.log(sigma * Math.sqrt(2 * Math.PI));
  }

  @Override
  public boolean periodic(int axis) {
    return wraps;
  }

  @Override
  public double logLikelihood(double[] unit) {
    return function.applyAsDouble(unit);
  }
}
