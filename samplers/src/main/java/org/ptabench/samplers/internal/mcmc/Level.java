package org.ptabench.samplers.internal.mcmc;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A distribution on the cube whose density depends on a point only through ln L.
 *
 * @param logLikelihood ln L at a point
 * @param logDensity the density's logarithm given ln L, up to a constant
 */
public record Level(ToDoubleFunction<double[]> logLikelihood, DoubleUnaryOperator logDensity) {
  /** The prior, inside the contour ln L = {@code threshold}. */
  public static Level above(double threshold, ToDoubleFunction<double[]> logLikelihood) {
    return new Level(logLikelihood, value -> value > threshold ? 0 : Double.NEGATIVE_INFINITY);
  }

  /** The prior times L^β, for β &gt; 0. */
  public static Level tempered(double beta, ToDoubleFunction<double[]> logLikelihood) {
    return new Level(logLikelihood, value -> beta * value);
  }
}
