package org.ptabench.core.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ptabench.core.Fixtures;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.pulsar.PaperArray;
import org.ptabench.core.pulsar.Pulsar;
import org.ptabench.core.pulsar.SpinNoise;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.PulsarParameters;
import org.ptabench.core.wave.Source;
import org.ptabench.core.wave.Wave;

class KalmanLikelihoodTest {
  @ParameterizedTest
  @MethodSource("org.ptabench.core.Fixtures#modelsAndConventions")
  void equalsTheMatrixFilter(Model model, Convention convention) {
    Wave wave = new Wave(model, convention, Fixtures.SOURCE);
    Dataset data = Fixtures.observe(Fixtures.schedule(10, 15, 3e-15), wave);
    assertEqual(data, wave);
    // A strain this large makes the factor 1 − X count.
    assertEqual(
        data, new Wave(model, convention, Fixtures.withStrain(Fixtures.SOURCE, 3e-7, 1e-2)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-22, 1e-14, 1e-12})
  void equalsTheMatrixFilterAtAnyTimingNoise(double sigma) {
    Wave wave = new Wave(Model.PSR_EARTH, Convention.PHYSICAL, Fixtures.SOURCE);
    assertEqual(Fixtures.observe(Fixtures.schedule(2, 700, sigma), wave), wave);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-5, 1})
  void equalsTheMatrixFilterWhereTheSpinForgetsManyTimesOver(double gamma) {
    Wave wave = new Wave(Model.PSR_EARTH, Convention.PHYSICAL, Fixtures.SOURCE);
    List<Pulsar> pulsars =
        PaperArray.pulsars().subList(0, 3).stream()
            .map(
                p ->
                    p.withNoise(
                        new SpinNoise(
                            1e-10 * Math.sqrt(gamma), p.name().contains("0030") ? 0 : gamma)))
            .toList();
    assertEqual(Fixtures.observe(PaperArray.schedule(pulsars), wave), wave);
  }

  @Test
  void statesAWidthOnlyOnTheVectorPath() {
    assertThat(KalmanLikelihood.vectorBits())
        .isIn(Lanes.VECTOR ? List.of(128, 256, 512) : List.of(0));
  }

  @Test
  void equalsTheMatrixFilterOnAnEvenSchedule() {
    Wave wave = new Wave(Model.PSR_EARTH, Convention.PUBLISHED, Source.TABLE_1);
    assertEqual(
        Fixtures.observe(PaperArray.schedule(PaperArray.pulsars().subList(28, 38)), wave), wave);
  }

  @Test
  void aMergedSourceHasNoLikelihood() {
    Dataset data = Fixtures.schedule(2, 20, 1e-15);
    Source merged = Fixtures.withStrain(Fixtures.SOURCE, 5e-6, 1e-14);
    assertThat(
            new KalmanLikelihood(data, Model.CHIRP, Convention.PHYSICAL)
                .logLikelihood(merged, Fixtures.parameters(data)))
        .isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aCallAllocatesNothingOnceCompiled() {
    Dataset data = Fixtures.schedule(9, 20, 1e-15);
    List<PulsarParameters> parameters = Fixtures.parameters(data);
    KalmanLikelihood likelihood = new KalmanLikelihood(data, Model.PSR_EARTH, Convention.PHYSICAL);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = Long.MAX_VALUE;
    // Vectors are objects until the optimising compiler has got to the loops.
    for (int round = 0; round < 3000 && bytes > 0; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int call = 0; call < 500; call++) {
        likelihood.logLikelihood(Fixtures.SOURCE, parameters);
      }
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(bytes).isZero();
  }

  private static void assertEqual(Dataset data, Wave wave) {
    List<PulsarParameters> parameters = Fixtures.parameters(data);
    double expected = new MatrixKalmanFilter(data).logLikelihood(wave, parameters);
    assertThat(
            new KalmanLikelihood(data, wave.model(), wave.convention())
                .logLikelihood(wave.source(), parameters))
        .isCloseTo(expected, within(1e-11 * Math.abs(expected)));
  }
}
