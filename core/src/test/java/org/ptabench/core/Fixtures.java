package org.ptabench.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.pulsar.PaperArray;
import org.ptabench.core.pulsar.Pulsar;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.pulsar.SpinNoise;
import org.ptabench.core.simulation.Simulation;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.PulsarParameters;
import org.ptabench.core.wave.Source;
import org.ptabench.core.wave.Wave;

/** Small arrays with uneven epochs and error bars. */
public final class Fixtures {
  public static final double TEN_YEARS = 3.15e8;
  public static final Source SOURCE = new Source(1.3e-7, 4, 0.7, 0.6, -0.3, 4.4, 8e-14, 3e9);

  private Fixtures() {}

  /** Empty observations, of unequal lengths, for pulsars whose σ is about the one given. */
  public static Dataset schedule(int pulsars, int epochs, double sigma) {
    Random random = new Random(7);
    List<Series> series = new ArrayList<>();
    for (int p = 0; p < pulsars; p++) {
      Pulsar from = PaperArray.pulsars().get(4 * p % 47);
      Pulsar pulsar =
          new Pulsar(
              from.name(),
              from.raDeg(),
              from.decDeg(),
              from.f0(),
              OptionalDouble.of(2e-11),
              from.f1(),
              OptionalDouble.of(2e-19),
              from.distanceKpc(),
              OptionalDouble.empty(),
              new SpinNoise(sigma * (1 + p % 3), p % 2 == 0 ? 0 : 3e-8));
      int n = epochs + 3 * p;
      double[] times = random.doubles(n, 0, TEN_YEARS).toArray();
      times[n - 1] = times[0];
      series.add(
          new Series(pulsar, times, new double[n], random.doubles(n, 5e-12, 3e-11).toArray()));
    }
    return new Dataset(series);
  }

  /** Values that differ from the catalogue's in every way. */
  public static List<PulsarParameters> parameters(Dataset data) {
    Random random = new Random(11);
    return data.pulsars().stream()
        .map(
            p ->
                new PulsarParameters(
                    random.nextDouble(6.28),
                    1e-11 * random.nextGaussian(),
                    1e-19 * random.nextGaussian(),
                    p.noise().sigma() * random.nextDouble(0.7, 1.4),
                    p.distanceKpc().orElseThrow()))
        .toList();
  }

  public static Dataset observe(Dataset schedule, Wave wave) {
    return Simulation.observe(schedule, wave, parameters(schedule), 5);
  }

  public static Source withStrain(Source s, double omega, double h0) {
    return new Source(omega, s.phi0(), s.psi(), s.iota(), s.delta(), s.alpha(), h0, s.chirpMass());
  }

  public static Stream<Arguments> modelsAndConventions() {
    return Arrays.stream(Model.values())
        .flatMap(m -> Arrays.stream(Convention.values()).map(c -> Arguments.of(m, c)));
  }
}
