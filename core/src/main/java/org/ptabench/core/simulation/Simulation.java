package org.ptabench.core.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.ptabench.core.internal.Require;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.pulsar.SpinNoise;
import org.ptabench.core.wave.PulsarParameters;
import org.ptabench.core.wave.Wave;

/** Puts a wave into new or existing observations. */
public final class Simulation {
  private Simulation() {}

  /**
   * Draws r = (1 − X)(δf + δḟ t + x) − X (F0 + F1 t) + ε at the epochs and error bars of a
   * schedule. A pulsar's noise depends on the seed and its name alone, so a subset of an array
   * keeps it.
   */
  public static Dataset observe(
      Dataset schedule, Wave wave, List<PulsarParameters> pulsars, long seed) {
    List<Series> noise = new ArrayList<>();
    List<double[]> wander = new ArrayList<>();
    Require.onePerPulsar(schedule.size(), pulsars);
    for (int p = 0; p < schedule.size(); p++) {
      Series series = schedule.series().get(p);
      SpinNoise spin = series.pulsar().noise().withSigma(pulsars.get(p).sigma());
      // java.util.Random, because its normal deviates are the same in every Java.
      Random random =
          new Random(
              new SplittableRandom(
                      new SplittableRandom(seed).nextLong() + series.pulsar().name().hashCode())
                  .nextLong());
      double[] x = new double[series.size()];
      double[] epsilon = new double[series.size()];
      double state = 0;
      for (int k = 0; k < x.length; k++) {
        double interval = series.interval(k);
        state =
            spin.decay(interval) * state
                + Math.sqrt(spin.variance(interval)) * random.nextGaussian();
        x[k] = state;
        epsilon[k] = series.error(k) * random.nextGaussian();
      }
      wander.add(x);
      noise.add(series.withResiduals(epsilon));
    }
    return add(new Dataset(noise), wander, wave, pulsars);
  }

  /** Adds the wave, and any δf and δḟ, to the residuals that a dataset already has. */
  public static Dataset inject(Dataset data, Wave wave, List<PulsarParameters> pulsars) {
    Require.onePerPulsar(data.size(), pulsars);
    return add(data, data.series().stream().map(s -> new double[s.size()]).toList(), wave, pulsars);
  }

  private static Dataset add(
      Dataset data, List<double[]> wander, Wave wave, List<PulsarParameters> pulsars) {
    if (wave.mergerTime() <= data.end()) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the binary merges at t = %.4g s (%.3g years), before the last epoch at %.4g s; lower chirp_mass or omega",
              wave.mergerTime(),
              wave.mergerTime() / (365 * 86400),
              data.end()));
    }
    List<Series> result = new ArrayList<>();
    for (int p = 0; p < data.size(); p++) {
      Series series = data.series().get(p);
      PulsarParameters own = pulsars.get(p);
      DoubleUnaryOperator redshift = wave.redshift(series.pulsar(), own);
      double[] residuals = new double[series.size()];
      for (int k = 0; k < residuals.length; k++) {
        double t = series.time(k);
        double x = redshift.applyAsDouble(t);
        double spin = own.df0() + own.df1() * t + wander.get(p)[k];
        residuals[k] = (1 - x) * spin - x * series.pulsar().ephemeris(t) + series.residual(k);
      }
      result.add(series.withResiduals(residuals));
    }
    return new Dataset(result);
  }
}
