package org.ptabench.core.collapsed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ptabench.core.Fixtures;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.pulsar.Pulsar;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.Source;
import org.ptabench.core.wave.Wave;

class CollapsedLikelihoodTest {
  private static final double OMEGA = Fixtures.SOURCE.omega();

  @ParameterizedTest
  @MethodSource("org.ptabench.core.Fixtures#modelsAndConventions")
  void equalsBruteForceUnderStrongTimingNoise(Model model, Convention convention) {
    Wave wave = new Wave(model, convention, Fixtures.SOURCE);
    assertRight(Fixtures.observe(Fixtures.schedule(2, 20, 3e-15), wave), wave, PulsarPrior::table1);
  }

  static Stream<Arguments> regimes() {
    List<Arguments> all = new ArrayList<>();
    for (Model model : List.of(Model.PSR_EARTH, Model.EVOLVING)) {
      for (double sigma : new double[] {1e-24, 3e-20, 1e-17, 1e-15}) {
        for (double h0 : new double[] {3e-14, 1e-12, 1e-11}) {
          all.add(Arguments.of(model, sigma, h0));
        }
      }
    }
    return all.stream();
  }

  @ParameterizedTest
  @MethodSource("regimes")
  void equalsBruteForceFromInvisibleNoiseToALoudMisfit(Model model, double sigma, double h0) {
    Source source = Fixtures.withStrain(Fixtures.SOURCE, OMEGA, h0);
    Dataset data =
        Fixtures.observe(
            Fixtures.schedule(1, 24, sigma), new Wave(model, Convention.PHYSICAL, source));
    for (double omega : new double[] {OMEGA, 1.01 * OMEGA, 1e-9, 8e-9, 9e-6}) {
      assertRight(
          data,
          new Wave(model, Convention.PHYSICAL, Fixtures.withStrain(source, omega, h0)),
          PulsarPrior::table1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PSR_EARTH", "EVOLVING", "CHIRP"})
  void takesFixedAndNormalPriors(Model model) {
    Wave wave = new Wave(model, Convention.PHYSICAL, Fixtures.SOURCE);
    Dataset data = Fixtures.observe(Fixtures.schedule(10, 12, 1e-15), wave);
    List<TrendPrior> df0 =
        List.of(
            new TrendPrior.Normal(1e-11, 0),
            new TrendPrior.Normal(-1e-11, 4e-12),
            new TrendPrior.Flat(-1e-9, 3e-9));
    List<TrendPrior> df1 =
        List.of(
            new TrendPrior.Normal(1e-19, 0),
            new TrendPrior.Normal(-1e-19, 4e-20),
            new TrendPrior.Flat(-1e-17, 3e-17));
    for (double sigma : new double[] {0, 3e-18, 1e-15}) {
      assertRight(
          data,
          wave,
          pulsar -> {
            int p = data.pulsars().indexOf(pulsar);
            return new PulsarPrior(
                p % 2 == 0 ? OptionalDouble.of(p) : OptionalDouble.empty(),
                df0.get(p % 3),
                df1.get(p / 3 % 3),
                sigma,
                p == 9 ? 3 * sigma : sigma,
                1.5,
                0);
          });
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EVOLVING, 0, 3e-14, 3e8, 0.2",
    "EVOLVING, 0, 1e-12, 3e9, 0.2",
    "EVOLVING, 0, 1e-13, 1e7, 0.2",
    "EVOLVING, 1e-15, 2e-13, 3e8, 0.7",
    "CHIRP, 0, 2e-13, 3e9, 0.2"
  })
  void integratesAnUncertainDistance(
      Model model, double sigma, double h0, double mass, double share) {
    Wave wave =
        new Wave(model, Convention.PHYSICAL, new Source(4e-7, 4, 0.7, 0.6, -0.3, 4.4, h0, mass));
    Dataset data = Fixtures.observe(Fixtures.schedule(1, 30, sigma), wave);
    assertRight(
        data,
        wave,
        pulsar -> {
          PulsarPrior usual = PulsarPrior.table1(pulsar);
          return new PulsarPrior(
              usual.chi(),
              usual.df0(),
              usual.df1(),
              sigma,
              sigma,
              1.2 * usual.distanceKpc(),
              share * usual.distanceKpc());
        });
  }

  @Test
  void theIncoherentScanPeaksAtTheSource() {
    Dataset data =
        Fixtures.observe(
            Fixtures.schedule(9, 60, 1e-20),
            new Wave(Model.PSR_EARTH, Convention.PHYSICAL, Fixtures.SOURCE));
    CollapsedLikelihood likelihood =
        new CollapsedLikelihood(data, Model.EARTH, Convention.PHYSICAL);
    double best =
        IntStream.range(1, 300)
            .mapToObj(i -> i / Fixtures.TEN_YEARS)
            .max(
                Comparator.comparingDouble(
                    omega -> likelihood.incoherentLogBayes(omega, new double[] {5e-14})[0]))
            .orElseThrow();
    assertThat(best).isCloseTo(OMEGA, within(1 / Fixtures.TEN_YEARS));
  }

  @Test
  void anEvolvingModelNamesThePulsarThatHasNoDistance() {
    Dataset data = Fixtures.schedule(1, 5, 0);
    PulsarPrior unknown =
        new PulsarPrior(
            OptionalDouble.empty(),
            new TrendPrior.Normal(0, 0),
            new TrendPrior.Normal(0, 0),
            0,
            0,
            Double.NaN,
            0);
    assertThatThrownBy(
            () ->
                new CollapsedLikelihood(
                    data, Model.EVOLVING, Convention.PHYSICAL, List.of(unknown)))
        .hasMessageContaining("distance of J0023+0923");
  }

  private static void assertRight(Dataset data, Wave wave, Function<Pulsar, PulsarPrior> prior) {
    CollapsedLikelihood likelihood =
        new CollapsedLikelihood(
            data, wave.model(), wave.convention(), data.pulsars().stream().map(prior).toList());
    double expected =
        data.series().stream()
            .mapToDouble(s -> new BruteForce(s, prior.apply(s.pulsar()), wave).logLikelihood())
            .sum();
    assertThat(likelihood.logLikelihood(wave.source()))
        .as("%s", wave)
        .isCloseTo(expected, within(0.01 + 1e-8 * Math.abs(expected - likelihood.logNull())));
  }
}
