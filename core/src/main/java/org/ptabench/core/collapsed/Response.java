package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.internal.lanes.Antenna;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.Source;

/** One thread's means of getting a block's {@link Harmonics} for a source. */
final class Response {
  final Antenna antenna;

  private final Model model;
  private final Span span;
  private final Marginal[] marginals;
  private final Walk earth;
  private final Walk far;
  private final FrequencyTable.Reader<Block> tables;
  private final WhiteSpectrum.Reader spectra;
  private final double[] pairs = new double[Overlaps.PAIRS];
  private double omega;

  /** The block whose noiseless overlaps with this source's Earth term are in {@link #earth}. */
  private @Nullable Block noiseless;

  /** The epochs whose overlaps with this source's Earth term are in {@link #earth}, by a walk. */
  private Block.@Nullable Epochs walked;

  /** The times for which its oscillator holds that term, if every lane had the same. */
  private double @Nullable [] oscillated;

  Response(Marginal[] marginals, Span span, Model model, Convention convention) {
    this.marginals = marginals;
    this.span = span;
    this.model = model;
    int epochs = Arrays.stream(marginals).mapToInt(m -> m.series.size()).max().orElseThrow();
    antenna =
        new Antenna(
            Arrays.stream(marginals).map(m -> m.series.pulsar()).toList(), model, convention);
    earth = new Walk(epochs, model, convention);
    far = model.evolves() ? new Walk(epochs, model, convention) : earth;
    Sweep sweep = new Sweep(epochs, span);
    tables = new FrequencyTable.Reader<>(span, Overlaps.ESSENTIAL, sweep::fill);
    spectra = new WhiteSpectrum.Reader(span, sweep);
  }

  void point(Source source) {
    omega = source.omega();
    antenna.point(source, source.phi0() - omega * span.middle());
    walked = null;
    noiseless = null;
    oscillated = null;
  }

  double omega() {
    return omega;
  }

  /** A block's essential overlaps with a sinusoid, from its table. */
  double[] tabulated(Block block, double frequency) {
    walked = null;
    noiseless = null;
    tables.read(block.table, block, frequency, earth.overlaps);
    return earth.overlaps;
  }

  /** From tables where both terms have one frequency, and otherwise by {@link #walk}. */
  void quickest(Block block, double[] distances, Harmonics out) {
    if (model.evolves()) {
      walk(block, block.epochs(), distances, out);
    } else {
      Overlaps.pairWithItself(tabulated(block, omega), pairs);
      finish(block, out, false);
    }
  }

  /** By a pass over the epochs, which also leaves each term's products with the trend. */
  void walk(Block block, Block.Epochs epochs, double[] distances, Harmonics out) {
    if (walked != epochs) {
      if (oscillated == null || oscillated != block.commonTime) {
        for (int lane = 0; lane < Lanes.COUNT; lane++) {
          antenna.tune(earth.term, lane, 0, 0, omega * span.middle());
        }
        if (block.commonTime == null) {
          earth.term.run(epochs.time);
        } else {
          earth.term.runAlike(block.channels.get(0).data.paddedTime, block.commonTime.length);
        }
        oscillated = block.commonTime;
      }
      earth.through(epochs);
      walked = epochs;
      noiseless = null;
    }
    if (model.evolves()) {
      tuneFar(block, distances, out);
      far.term.run(epochs.time);
      far.through(epochs);
      Kernels.best().pairs(earth, far, epochs.time.length, pairs);
      Overlaps.removeTrend(earth.overlaps, far.overlaps, pairs);
    } else {
      Overlaps.pairWithItself(earth.overlaps, pairs);
    }
    finish(block, out, false);
  }

  /** As if there were no timing noise, in a time that does not grow with the epochs. */
  void white(Block block, double[] distances, Harmonics out) {
    if (noiseless != block) {
      for (int lane = 0; lane < block.size; lane++) {
        spectra.earth(marginals[block.pulsars[lane]].white, omega, earth.overlaps, lane);
      }
      Overlaps.removeTrend(earth.overlaps);
      walked = null;
      noiseless = block;
    }
    tuneFar(block, distances, out);
    for (int lane = 0; lane < block.size; lane++) {
      spectra.far(
          marginals[block.pulsars[lane]].white,
          omega,
          out.farOmega[lane],
          far.overlaps,
          pairs,
          lane);
    }
    Overlaps.removeTrend(far.overlaps);
    Overlaps.removeTrend(earth.overlaps, far.overlaps, pairs);
    finish(block, out, true);
  }

  /** After {@link #walk}, the wave's coordinates in a lane's basis for the trend. */
  double[] trendOfWave(Harmonics f, int lane, double chi) {
    double ratio = model.hasPulsarTerm() ? f.ratio[lane] : 0;
    double farCos = -ratio * (f.x[lane] * Math.cos(chi) - f.y[lane] * Math.sin(chi));
    double farSin = -ratio * (f.y[lane] * Math.cos(chi) + f.x[lane] * Math.sin(chi));
    double[] coordinates = new double[2];
    for (int j = 0; j < 2; j++) {
      int cos = (j == 0 ? Overlaps.AC : Overlaps.BC) + lane;
      int sin = cos + Lanes.COUNT;
      coordinates[j] =
          f.x[lane] * earth.overlaps[cos]
              + f.y[lane] * earth.overlaps[sin]
              + farCos * far.overlaps[cos]
              + farSin * far.overlaps[sin];
    }
    return coordinates;
  }

  private void tuneFar(Block block, double[] distances, Harmonics out) {
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      int used = Math.min(lane, block.size - 1);
      out.ratio[lane] =
          antenna.tune(far.term, lane, block.pulsars[used], distances[used], omega * span.middle());
      out.farOmega[lane] = far.term.omega[lane];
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
    Kernels.best().pulsarTerm(far.overlaps, pairs, out);
    for (int lane = 0; block.hasFixedPhase && lane < block.size; lane++) {
      OptionalDouble chi = marginals[block.pulsars[lane]].prior.chi();
      if (chi.isPresent()) {
        out.fixPhase(
            lane,
            chi.getAsDouble() + (ownPhase ? (omega - out.farOmega[lane]) * span.middle() : 0));
      }
    }
  }
}
