package org.ptabench.core.kalman;

import java.util.List;
import org.ptabench.core.internal.Require;
import org.ptabench.core.internal.lanes.Antenna;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.internal.lanes.Oscillator;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.pulsar.Pulsar;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.PulsarParameters;
import org.ptabench.core.wave.Source;

/**
 * The likelihood of a source and all the pulsars' parameters. Given the source the pulsars are
 * independent, so this is one scalar filter in each vector lane. It is thread-safe, and after a
 * thread's first call allocates nothing.
 */
public final class KalmanLikelihood {
  private final Model model;
  private final List<Pulsar> pulsars;
  private final double end;
  private final FilterBank[] banks;
  private final ThreadLocal<Workspace> workspaces;

  private record Workspace(Antenna antenna, Oscillator earth, Oscillator far, FilterState state) {}

  public KalmanLikelihood(Dataset data, Model model, Convention convention) {
    this.model = model;
    pulsars = data.pulsars();
    end = data.end();
    banks = FilterBank.of(data);
    int epochs = data.series().stream().mapToInt(Series::size).max().orElseThrow();
    workspaces =
        ThreadLocal.withInitial(
            () ->
                new Workspace(
                    new Antenna(data.pulsars(), model, convention),
                    new Oscillator(epochs, model, convention),
                    new Oscillator(epochs, model, convention),
                    new FilterState()));
  }

  /** ln L, which is −∞ for a source that merges within the data. */
  public double logLikelihood(Source source, List<PulsarParameters> parameters) {
    Require.onePerPulsar(pulsars.size(), parameters);
    Workspace work = workspaces.get();
    work.antenna().point(source, source.phi0());
    if (work.antenna().mergedBy(end)) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = 0;
    for (int b = 0; b < banks.length; b++) {
      FilterBank bank = banks[b];
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        // A spare lane repeats the last pulsar, with observations of no weight.
        int p = Math.min(b * Lanes.COUNT + lane, pulsars.size() - 1);
        work.state().start(lane, parameters.get(p));
        if (model.evolves()) {
          tuneTwoTerms(work, lane, p, parameters.get(p));
        } else {
          tuneOneFrequency(work, source.omega(), lane, p, parameters.get(p));
        }
      }
      if (model.evolves()) {
        work.earth().run(bank.time);
        work.far().run(bank.time);
      } else if (b == 0 || bank.time != banks[b - 1].time) {
        if (bank.commonTime == null) {
          work.earth().run(bank.time);
        } else {
          work.earth().runAlike(bank.commonTime, bank.time.length / Lanes.COUNT);
        }
      }
      sum +=
          work.state()
              .filter(bank, work.earth().cos, model.evolves() ? work.far().cos : work.earth().sin);
    }
    return sum;
  }

  /** X = Re B cos Ωt + Im B sin Ωt, with B = A e^(iΦ0) (1 − e^(iχ)). */
  private void tuneOneFrequency(
      Workspace work, double omega, int lane, int p, PulsarParameters own) {
    Antenna antenna = work.antenna();
    double re = model.hasPulsarTerm() ? 1 - Math.cos(own.chi()) : 1;
    double im = model.hasPulsarTerm() ? -Math.sin(own.chi()) : 0;
    work.earth().set(lane, omega, 0, 0);
    work.state().first[lane] = antenna.real[p] * re - antenna.imaginary[p] * im;
    work.state().second[lane] = antenna.real[p] * im + antenna.imaginary[p] * re;
  }

  /** X = |A| cos(φ − phase) − |Ap| cos(φp − phase − χ). */
  private void tuneTwoTerms(Workspace work, int lane, int p, PulsarParameters own) {
    if (Double.isNaN(own.distanceKpc())) {
      throw new IllegalArgumentException(
          "the " + model + " model needs the distance of " + pulsars.get(p).name());
    }
    Antenna antenna = work.antenna();
    double size = Math.hypot(antenna.real[p], antenna.imaginary[p]);
    double phase = Math.atan2(antenna.imaginary[p], antenna.real[p]);
    work.state().first[lane] = size * antenna.tune(work.earth(), lane, p, 0, phase);
    work.state().second[lane] =
        -size * antenna.tune(work.far(), lane, p, own.distanceKpc(), phase + own.chi());
  }
}
