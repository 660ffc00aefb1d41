package org.ptabench.core.collapsed;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.ptabench.core.Dense;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.wave.PulsarParameters;
import org.ptabench.core.wave.Wave;

/** One pulsar's collapsed likelihood from dense matrices and plain quadrature. */
record BruteForce(Series series, PulsarPrior prior, Wave wave) {

  double logLikelihood() {
    if (prior.sigmaMinimum() == prior.sigmaMaximum()) {
      return overDistance(new Noise(series, prior, prior.sigmaMinimum()));
    }
    double from = Math.log(prior.sigmaMinimum());
    double to = Math.log(prior.sigmaMaximum());
    return logIntegral(x -> overDistance(new Noise(series, prior, Math.exp(x))), from, to, 48)
        - Math.log(to - from);
  }

  private double overDistance(Noise noise) {
    double error = prior.distanceErrorKpc();
    if (error == 0) {
      return overPhase(noise, prior.distanceKpc());
    }
    DoubleUnaryOperator density = d -> -Math.pow((d - prior.distanceKpc()) / error, 2) / 2;
    double far = prior.distanceKpc() + 14 * error;
    return logIntegral(d -> density.applyAsDouble(d) + overPhase(noise, d), 0, far, 600)
        - logIntegral(density, 0, far, 600);
  }

  /** The whitened residual is y + u cos χ + v sin χ, which three values of χ determine. */
  private double overPhase(Noise noise, double distance) {
    DoubleFunction<SimpleMatrix> at =
        chi ->
            noise.whiten(
                Dense.withoutWave(series, wave, new PulsarParameters(chi, 0, 0, 0, distance)));
    if (prior.chi().isPresent()) {
      return noise.constant - Math.pow(at.apply(prior.chi().getAsDouble()).normF(), 2) / 2;
    }
    SimpleMatrix y = at.apply(0).plus(at.apply(Math.PI)).scale(0.5);
    SimpleMatrix basis = y.concatColumns(at.apply(0).minus(y), at.apply(Math.PI / 2).minus(y));
    SimpleMatrix g = basis.transpose().mult(basis);
    DoubleUnaryOperator value =
        chi -> {
          double c = Math.cos(chi);
          double s = Math.sin(chi);
          return -g.get(0, 0) / 2
              - c * g.get(0, 1)
              - s * g.get(0, 2)
              - c * s * g.get(1, 2)
              - (c * c * g.get(1, 1) + s * s * g.get(2, 2)) / 2;
        };
    return noise.constant + logIntegral(value, 0, 2 * Math.PI, 64) - Math.log(2 * Math.PI);
  }

  /** ln ∫ exp f, by Simpson's rule on cells that are halved wherever they might matter. */
  static double logIntegral(DoubleUnaryOperator f, double from, double to, int cells) {
    Map<Double, Double> known = new HashMap<>();
    DoubleUnaryOperator value = x -> known.computeIfAbsent(x, f::applyAsDouble);
    List<double[]> open =
        IntStream.range(0, cells)
            .mapToObj(
                i ->
                    new double[] {
                      from + (to - from) * i / cells, from + (to - from) * (i + 1) / cells
                    })
            .toList();
    List<double[]> parts = new ArrayList<>();
    double best = Double.NEGATIVE_INFINITY;
    while (!open.isEmpty()) {
      for (double[] cell : open) {
        best = Math.max(best, Math.max(value.applyAsDouble(cell[0]), value.applyAsDouble(cell[1])));
      }
      List<double[]> next = new ArrayList<>();
      for (double[] cell : open) {
        double middle = (cell[0] + cell[1]) / 2;
        DoubleSummaryStatistics three =
            DoubleStream.of(cell[0], middle, cell[1]).map(value).summaryStatistics();
        double range = three.getMax() - three.getMin();
        if (range > 0.2 && three.getMax() + range > best - 25) {
          next.add(new double[] {cell[0], middle});
          next.add(new double[] {middle, cell[1]});
        } else {
          double sixth = (cell[1] - cell[0]) / 6;
          parts.add(new double[] {value.applyAsDouble(cell[0]), sixth});
          parts.add(new double[] {value.applyAsDouble(middle), 4 * sixth});
          parts.add(new double[] {value.applyAsDouble(cell[1]), sixth});
        }
      }
      open = next;
    }
    double top = best;
    return top
        + Math.log(parts.stream().mapToDouble(part -> part[1] * Math.exp(part[0] - top)).sum());
  }

  /**
   * The noise at one σ. A normal prior on the trend joins the covariance, and a flat one is
   * projected out.
   */
  private static final class Noise {
    private final SimpleMatrix whitener;
    private SimpleMatrix mean;
    private double constant;

    Noise(Series series, PulsarPrior prior, double sigma) {
      int n = series.size();
      List<TrendPrior> priors = List.of(prior.df0(), prior.df1());
      SimpleMatrix covariance = Dense.covariance(series, sigma);
      mean = new SimpleMatrix(n, 1);
      for (int j = 0; j < 2; j++) {
        SimpleMatrix column = Dense.trend(series).getColumn(j);
        if (priors.get(j) instanceof TrendPrior.Normal normal) {
          mean = mean.plus(column.scale(normal.mean()));
          covariance =
              covariance.plus(
                  column.mult(column.transpose()).scale(normal.deviation() * normal.deviation()));
        }
      }
      var cholesky = DecompositionFactory_DDRM.chol(true);
      cholesky.decompose(covariance.getDDRM());
      SimpleMatrix lower = SimpleMatrix.wrap(cholesky.getT(null));
      constant =
          -IntStream.range(0, n)
              .mapToDouble(k -> Math.log(Math.sqrt(2 * Math.PI) * lower.get(k, k)))
              .sum();
      SimpleMatrix inverse = lower.invert();
      for (int j = 0; j < 2; j++) {
        if (priors.get(j) instanceof TrendPrior.Flat flat) {
          SimpleMatrix column = inverse.mult(Dense.trend(series).getColumn(j));
          constant +=
              Math.log(
                  Math.sqrt(2 * Math.PI) / (column.normF() * (flat.maximum() - flat.minimum())));
          inverse =
              inverse.minus(
                  column.mult(column.transpose().mult(inverse)).divide(column.dot(column)));
        }
      }
      whitener = inverse;
    }

    SimpleMatrix whiten(SimpleMatrix residual) {
      return whitener.mult(residual.minus(mean));
    }
  }
}
