package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.internal.integrals.FrequencyTable;
import org.ptabench.core.internal.integrals.Harmonics;
import org.ptabench.core.internal.integrals.Kernels;
import org.ptabench.core.internal.integrals.OverlapGrid;
import org.ptabench.core.internal.integrals.Overlaps;
import org.ptabench.core.internal.integrals.Span;
import org.ptabench.core.internal.lanes.Antenna;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.Source;

/** One thread's means of getting a block's {@link Harmonics} for a source. */
final class WaveOverlaps {
  final Antenna antenna;

  private final Model model;
  private final Span span;
  private final NoisePosterior[] noises;
  private final FilteredTerm earth;
  private final FilteredTerm pulsarTerm;
  private final FrequencyTable.Reader<Block> tables;
  private final OverlapGrid.Reader grids = new OverlapGrid.Reader();
  private final WhiteSpectrum.Reader spectra;
  private final double[] pairs = new double[Overlaps.PAIRS];
  private double omega;

  /** The block whose noiseless overlaps with this source's Earth term are in {@link #earth}. */
  private @Nullable Block noiseless;

  /**
   * The epochs whose overlaps with this source's Earth term are in {@link #earth}, by a filtered.
   */
  private Block.@Nullable Epochs filtered;

  /** The times for which its oscillator holds that term, if every lane had the same. */
  private double @Nullable [] oscillated;

  WaveOverlaps(NoisePosterior[] noises, Span span, Model model, Convention convention) {
    this.noises = noises;
    this.span = span;
    this.model = model;
    int epochs = Arrays.stream(noises).mapToInt(m -> m.series.size()).max().orElseThrow();
    antenna =
        new Antenna(
            Arrays.stream(noises).map(m -> m.series.pulsar().direction()).toList(),
            model,
            convention);
    earth = new FilteredTerm(epochs, model, convention);
    pulsarTerm = model.evolves() ? new FilteredTerm(epochs, model, convention) : earth;
    Periodogram periodogram = new Periodogram(epochs, span);
    tables = new FrequencyTable.Reader<>(span, Overlaps.ESSENTIAL, periodogram::fill);
    spectra = new WhiteSpectrum.Reader(span, periodogram);
  }

  void point(Source source) {
    omega = source.omega();
    antenna.point(source, source.phi0() - omega * span.middle());
    filtered = null;
    noiseless = null;
    oscillated = null;
  }

  double omega() {
    return omega;
  }

  /** A block's essential overlaps with a sinusoid, from its table or its grid. */
  double[] tabulated(Block block, double frequency) {
    filtered = null;
    noiseless = null;
    boolean low = frequency * span.length() < FrequencyTable.LOW_CELLS * FrequencyTable.CELL;
    Optional<OverlapGrid> grid = low ? Optional.empty() : block.grid(span);
    if (grid.isPresent()) {
      grids.read(grid.get(), frequency, earth.overlaps);
    } else {
      tables.read(block.table, block, frequency, earth.overlaps);
    }
    return earth.overlaps;
  }

  /** From tables where both terms have one frequency, and otherwise by {@link #filter}. */
  void quickest(Block block, double[] distances, Harmonics out) {
    if (model.evolves()) {
      filter(block, block.epochs(), distances, out);
    } else {
      Overlaps.pairWithItself(tabulated(block, omega), pairs);
      finish(block, out, false);
    }
  }

  /** By a pass over the epochs, which also leaves each term's products with the trend. */
  void filter(Block block, Block.Epochs epochs, double[] distances, Harmonics out) {
    if (filtered != epochs) {
      if (oscillated == null || oscillated != block.commonTime) {
        for (int lane = 0; lane < Lanes.COUNT; lane++) {
          antenna.tune(earth.term, lane, 0, 0, omega * span.middle());
        }
        if (block.commonTime == null) {
          earth.term.run(epochs.time);
        } else {
          earth.term.runAlike(block.whitened.get(0).data.paddedTime, block.commonTime.length);
        }
        oscillated = block.commonTime;
      }
      earth.through(epochs);
      filtered = epochs;
      noiseless = null;
    }
    if (model.evolves()) {
      tunePulsarTerm(block, distances, out);
      pulsarTerm.term.run(epochs.time);
      pulsarTerm.through(epochs);
      FilterKernels.best().pairs(earth, pulsarTerm, epochs.time.length, pairs);
      Overlaps.removeTrend(earth.overlaps, pulsarTerm.overlaps, pairs);
    } else {
      Overlaps.pairWithItself(earth.overlaps, pairs);
    }
    finish(block, out, false);
  }

  /** As if there were no timing noise, in a time that does not grow with the epochs. */
  void white(Block block, double[] distances, Harmonics out) {
    if (noiseless != block) {
      for (int lane = 0; lane < block.size; lane++) {
        WhiteSpectrum spectrum = noises[block.pulsars[lane]].white;
        if (lane > 0 && block.pulsars[lane] == block.pulsars[lane - 1]) {
          spectra.spread(spectrum, earth.overlaps, lane);
        } else {
          spectra.earth(spectrum, omega, earth.overlaps, lane);
        }
      }
      Overlaps.removeTrend(earth.overlaps);
      filtered = null;
      noiseless = block;
    }
    tunePulsarTerm(block, distances, out);
    for (int lane = 0; lane < block.size; lane++) {
      spectra.pulsarTerm(
          noises[block.pulsars[lane]].white,
          omega,
          out.pulsarOmega[lane],
          pulsarTerm.overlaps,
          pairs,
          lane);
    }
    Overlaps.removeTrend(pulsarTerm.overlaps);
    Overlaps.removeTrend(earth.overlaps, pulsarTerm.overlaps, pairs);
    finish(block, out, true);
  }

  /** After {@link #filter}, the wave's coordinates in a lane's basis for the trend. */
  double[] trendOfWave(Harmonics f, int lane, double chi) {
    double ratio = model.hasPulsarTerm() ? f.ratio[lane] : 0;
    double pulsarCos = -ratio * (f.x[lane] * Math.cos(chi) - f.y[lane] * Math.sin(chi));
    double pulsarSin = -ratio * (f.y[lane] * Math.cos(chi) + f.x[lane] * Math.sin(chi));
    double[] coordinates = new double[2];
    for (int j = 0; j < 2; j++) {
      int cos = (j == 0 ? Overlaps.AC : Overlaps.BC) + lane;
      int sin = cos + Lanes.COUNT;
      coordinates[j] =
          f.x[lane] * earth.overlaps[cos]
              + f.y[lane] * earth.overlaps[sin]
              + pulsarCos * pulsarTerm.overlaps[cos]
              + pulsarSin * pulsarTerm.overlaps[sin];
    }
    return coordinates;
  }

  /** The mean over χ of ⟨s, s⟩ for a lane's pulsar term, as last found. */
  double pulsarTermPower(Harmonics f, int lane) {
    double[] term = pulsarTerm.overlaps;
    double square = f.ratio[lane] * f.ratio[lane] * (f.x[lane] * f.x[lane] + f.y[lane] * f.y[lane]);
    return square * (term[Overlaps.CC + lane] + term[Overlaps.SS + lane]) / 2;
  }

  private void tunePulsarTerm(Block block, double[] distances, Harmonics out) {
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      int used = Math.min(lane, block.size - 1);
      out.ratio[lane] =
          antenna.tune(
              pulsarTerm.term, lane, block.pulsars[used], distances[used], omega * span.middle());
      out.pulsarOmega[lane] = pulsarTerm.term.omega[lane];
    }
  }

  /**
   * With {@code ownPhase}, the pulsar term's phase was counted from the middle at its own
   * frequency.
   */
  private void finish(Block block, Harmonics out, boolean ownPhase) {
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      out.x[lane] = lane < block.size ? antenna.real[block.pulsars[lane]] : 0;
      out.y[lane] = lane < block.size ? antenna.imaginary[block.pulsars[lane]] : 0;
    }
    Kernels.best().earthTerm(earth.overlaps, out);
    if (!model.hasPulsarTerm()) {
      return;
    }
    Kernels.best().pulsarTerm(pulsarTerm.overlaps, pairs, out);
    for (int lane = 0; block.hasFixedPhase && lane < block.size; lane++) {
      Observations data = block.whitened.get(lane).data;
      OptionalDouble chi = data.prior.chi();
      if (chi.isPresent() && ownPhase) {
        double own = chi.getAsDouble() + (omega - out.pulsarOmega[lane]) * span.middle();
        out.fixPhase(lane, Math.cos(own), Math.sin(own));
      } else if (chi.isPresent()) {
        out.fixPhase(lane, data.cosChi, data.sinChi);
      }
    }
  }
}
