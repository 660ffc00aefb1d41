package org.ptabench.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ptabench.core.Fixtures;
import org.ptabench.core.kalman.KalmanLikelihood;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.PulsarParameters;
import org.ptabench.core.wave.Source;
import org.ptabench.core.wave.Wave;

class SimulationTest {
  private static final Wave WAVE = new Wave(Model.CHIRP, Convention.PHYSICAL, Fixtures.SOURCE);

  @Test
  void theMeanLogLikelihoodIsMinusTheEntropy() {
    // −2 ln L is a constant plus χ² with a degree of freedom for each observation.
    Dataset schedule = Fixtures.schedule(6, 3000, 3e-14);
    List<PulsarParameters> truth = Fixtures.parameters(schedule);
    List<PulsarParameters> silent =
        truth.stream().map(p -> new PulsarParameters(0, 0, 0, p.sigma(), 1)).toList();
    double constant =
        new KalmanLikelihood(schedule, Model.NULL, Convention.PHYSICAL)
            .logLikelihood(Fixtures.SOURCE, silent);
    double value =
        new KalmanLikelihood(Fixtures.observe(schedule, WAVE), Model.CHIRP, Convention.PHYSICAL)
            .logLikelihood(Fixtures.SOURCE, truth);
    int n = schedule.series().stream().mapToInt(Series::size).sum();
    assertThat(2 * (constant - value)).isCloseTo(n, within(4.5 * Math.sqrt(2.0 * n)));
  }

  @Test
  void injectingIntoNoiseEqualsObservingWithTheWave() {
    Dataset schedule = Fixtures.schedule(2, 20, 1e-15);
    List<PulsarParameters> truth =
        schedule.pulsars().stream().map(p -> PulsarParameters.catalogued(p, 1)).toList();
    Dataset noise =
        Simulation.observe(
            schedule, new Wave(Model.NULL, Convention.PHYSICAL, Fixtures.SOURCE), truth, 3);
    assertThat(residuals(Simulation.inject(noise, WAVE, truth), 1))
        .containsExactly(residuals(Simulation.observe(schedule, WAVE, truth, 3), 1), within(1e-22));
  }

  @Test
  void aPulsarKeepsItsNoiseInASubset() {
    Dataset schedule = Fixtures.schedule(3, 20, 1e-15);
    List<PulsarParameters> truth = Fixtures.parameters(schedule);
    Dataset last =
        Simulation.observe(
            new Dataset(schedule.series().subList(2, 3)), WAVE, truth.subList(2, 3), 9);
    assertThat(residuals(last, 0))
        .isEqualTo(residuals(Simulation.observe(schedule, WAVE, truth, 9), 2))
        .isNotEqualTo(residuals(Simulation.observe(schedule, WAVE, truth, 10), 2));
  }

  @Test
  void aMergerWithinTheDataIsRefusedWithItsTime() {
    Wave merging =
        new Wave(
            Model.CHIRP,
            Convention.PHYSICAL,
            new Source(1e-6, 4, 0.7, 0.6, -0.3, 4.4, 1e-14, 1e10));
    double rate = 51.2 * Math.pow(1e10 * 4.925490947641267e-6, 5.0 / 3) * Math.pow(5e-7, 8.0 / 3);
    assertThatThrownBy(() -> Fixtures.observe(Fixtures.schedule(1, 40, 0), merging))
        .hasMessageContaining(String.format(Locale.ROOT, "merges at t = %.4g s", 1 / rate));
  }

  private static double[] residuals(Dataset data, int pulsar) {
    Series series = data.series().get(pulsar);
    return IntStream.range(0, series.size()).mapToDouble(series::residual).toArray();
  }
}
