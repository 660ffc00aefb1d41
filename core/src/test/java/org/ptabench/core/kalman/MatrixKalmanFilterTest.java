package org.ptabench.core.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ptabench.core.Dense;
import org.ptabench.core.Fixtures;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.PulsarParameters;
import org.ptabench.core.wave.Wave;

class MatrixKalmanFilterTest {
  private static final Wave WAVE = new Wave(Model.PSR_EARTH, Convention.PHYSICAL, Fixtures.SOURCE);

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theSmootherGivesTheGaussianProcessPosterior(int pulsar) {
    Dataset data = Fixtures.observe(Fixtures.schedule(2, 25, 4e-15), WAVE);
    List<PulsarParameters> truth = Fixtures.parameters(data);
    Series series = data.series().get(pulsar);
    SimpleMatrix prior = Dense.timingNoise(series, truth.get(pulsar).sigma());
    SimpleMatrix gain =
        Dense.covariance(series, truth.get(pulsar).sigma()).solve(prior).transpose();
    SimpleMatrix trend =
        Dense.trend(series)
            .mult(
                new SimpleMatrix(new double[] {truth.get(pulsar).df0(), truth.get(pulsar).df1()}));
    SimpleMatrix mean = gain.mult(Dense.withoutWave(series, WAVE, truth.get(pulsar)).minus(trend));
    SimpleMatrix covariance = prior.minus(gain.mult(prior));

    List<MatrixKalmanFilter.Wander> smoothed =
        new MatrixKalmanFilter(data).smooth(WAVE, truth).get(pulsar);

    for (int k = 0; k < series.size(); k++) {
      assertThat(smoothed.get(k).mean()).isCloseTo(mean.get(k), within(1e-20));
      assertThat(smoothed.get(k).deviation())
          .isCloseTo(Math.sqrt(covariance.get(k, k)), within(1e-20));
    }
  }

  @Test
  void aPulsarWithoutTimingNoiseDoesNotWander() {
    Dataset data = Fixtures.observe(Fixtures.schedule(1, 10, 0), WAVE);
    assertThat(new MatrixKalmanFilter(data).smooth(WAVE, Fixtures.parameters(data)).get(0))
        .hasSize(10)
        .allMatch(x -> x.mean() == 0 && x.deviation() == 0);
  }
}
