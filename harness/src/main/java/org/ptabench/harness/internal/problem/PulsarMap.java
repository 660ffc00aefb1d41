package org.ptabench.harness.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.pulsar.Pulsar;
import org.ptabench.core.wave.PulsarParameters;
import org.ptabench.samplers.prior.Prior;

/**
 * The way from axes of the cube to one pulsar's parameters, for the Kalman likelihood.
 *
 * <p>Data pin δf and δḟ to about a thousandth of their flat priors. In informed coordinates each
 * follows a Cauchy distribution about its value with no wave, which still reaches both walls.
 */
final class PulsarMap {
  private static final int DF0 = 1;
  private static final int DF1 = 2;

  private final Quantiles[] priors = new Quantiles[Names.SUFFIXES.size()];
  private final int[] axes = new int[Names.SUFFIXES.size()];
  private final @Nullable Guide guide;

  /** δḟ is about {@code df1}, and δf about {@code intercept + slope × δḟ}. */
  record Guide(double df1, double df1Scale, double intercept, double slope, double df0Scale) {
    static Guide of(List<PulsarParameters> draws) {
      SimpleRegression line = new SimpleRegression();
      draws.forEach(draw -> line.addData(draw.df1(), draw.df0()));
      double df1 = draws.stream().mapToDouble(PulsarParameters::df1).average().orElseThrow();
      return new Guide(
          df1,
          Math.sqrt(line.getXSumSquares() / draws.size()),
          line.getIntercept(),
          line.getSlope(),
          Math.sqrt(line.getMeanSquareError()));
    }
  }

  PulsarMap(Pulsar pulsar, Priors all, int firstAxis, Optional<Guide> guide) {
    int axis = firstAxis;
    for (int i = 0; i < axes.length; i++) {
      String name = pulsar.name() + Names.SUFFIXES.get(i);
      priors[i] =
          all.byName().containsKey(name)
              ? all.quantiles(name)
              : new Quantiles(new Prior.Fixed(0), 0);
      axes[i] = all.isFree(name) ? axis++ : -1;
    }
    boolean flat =
        priors[DF0].prior() instanceof Prior.Uniform
            && priors[DF1].prior() instanceof Prior.Uniform;
    this.guide = guide.filter(g -> flat && g.df0Scale() > 0 && g.df1Scale() > 0).orElse(null);
  }

  int dimension() {
    return (int) Arrays.stream(axes).filter(axis -> axis >= 0).count();
  }

  /** The axis of χ where that goes round the circle, or else −1. */
  int phaseAxis() {
    return Priors.turns(priors[0].prior(), 2 * Math.PI) == 1 ? axes[0] : -1;
  }

  /** Adds the pulsar's parameters to a list, and returns ln(prior / the cube's density). */
  double map(double[] unit, List<PulsarParameters> into) {
    double[] v = new double[axes.length];
    for (int i = 0; i < v.length; i++) {
      v[i] = priors[i].at(axes[i] < 0 ? 0 : unit[axes[i]]);
    }
    double weight = 1;
    if (guide != null) {
      weight *= cauchy(v, DF1, unit, guide.df1(), guide.df1Scale());
      weight *= cauchy(v, DF0, unit, guide.intercept() + guide.slope() * v[DF1], guide.df0Scale());
    }
    into.add(new PulsarParameters(v[0], v[1], v[2], v[3], v[4]));
    return Math.log(weight);
  }

  /**
   * Sets a value from a Cauchy distribution between its walls, and returns prior / that density.
   */
  private double cauchy(
      double[] values, int parameter, double[] unit, double centre, double scale) {
    double minimum = priors[parameter].at(0);
    double maximum = priors[parameter].at(1);
    double from = Math.atan((minimum - centre) / scale);
    double arc = Math.atan((maximum - centre) / scale) - from;
    double z = Math.tan(from + arc * unit[axes[parameter]]);
    values[parameter] = Math.max(minimum, Math.min(maximum, centre + scale * z));
    return arc * scale * (1 + z * z) / (maximum - minimum);
  }
}
