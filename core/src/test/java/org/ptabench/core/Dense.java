package org.ptabench.core;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.wave.PulsarParameters;
import org.ptabench.core.wave.Wave;

/** One pulsar's model as full matrices, with no filter in it. */
public final class Dense {
  private Dense() {}

  /** The covariance of x: the variance at the earlier time, decayed to the later. */
  public static SimpleMatrix timingNoise(Series series, double sigma) {
    double gamma = series.pulsar().noise().gamma();
    SimpleMatrix matrix = new SimpleMatrix(series.size(), series.size());
    for (int j = 0; j < series.size(); j++) {
      for (int k = 0; k < series.size(); k++) {
        double earlier = Math.min(series.time(j), series.time(k));
        double variance = gamma == 0 ? earlier : -Math.expm1(-2 * gamma * earlier) / (2 * gamma);
        matrix.set(
            j,
            k,
            sigma
                * sigma
                * variance
                * Math.exp(-gamma * Math.abs(series.time(j) - series.time(k))));
      }
    }
    return matrix;
  }

  public static SimpleMatrix covariance(Series series, double sigma) {
    return timingNoise(series, sigma)
        .plus(
            SimpleMatrix.diag(
                IntStream.range(0, series.size())
                    .mapToDouble(k -> Math.pow(series.error(k), 2))
                    .toArray()));
  }

  /** The columns 1 and t. */
  public static SimpleMatrix trend(Series series) {
    return SimpleMatrix.ones(series.size(), 1).concatColumns(new SimpleMatrix(series.times()));
  }

  /** r + X (F0 + F1 t). */
  public static SimpleMatrix withoutWave(Series series, Wave wave, PulsarParameters own) {
    DoubleUnaryOperator redshift = wave.redshift(series.pulsar(), own);
    return new SimpleMatrix(
        IntStream.range(0, series.size())
            .mapToDouble(
                k ->
                    series.residual(k)
                        + redshift.applyAsDouble(series.time(k))
                            * series.pulsar().ephemeris(series.time(k)))
            .toArray());
  }
}
