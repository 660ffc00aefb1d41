package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.internal.lanes.Antenna;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.internal.lanes.Oscillator;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.Source;

/** One thread's means of getting a block's {@link Harmonics} for a source. */
final class Response {
  final Antenna antenna;
  final Overlaps earth = new Overlaps();
  final Overlaps far = new Overlaps();

  private final Model model;
  private final Span span;
  private final Marginal[] marginals;
  private final Oscillator earthTerm;
  private final Oscillator farTerm;
  private final FrequencyTable.Place place;
  private final WhiteSpectrum.Reader spectra;
  private final double[] cross = new double[Overlaps.PAIRS];
  private double omega;

  /** The block whose Earth term, for this source, is in {@link #earth}. */
  private @Nullable Block walked;

  Response(Marginal[] marginals, Span span, Model model, Convention convention) {
    this.marginals = marginals;
    this.span = span;
    this.model = model;
    int epochs = Arrays.stream(marginals).mapToInt(m -> m.series.size()).max().orElseThrow();
    antenna =
        new Antenna(
            Arrays.stream(marginals).map(m -> m.series.pulsar()).toList(), model, convention);
    earthTerm = new Oscillator(epochs, model, convention);
    farTerm = new Oscillator(epochs, model, convention);
    place = new FrequencyTable.Place(span.length());
    spectra = new WhiteSpectrum.Reader(span);
  }

  void point(Source source) {
    antenna.point(source, source.phi0() - source.omega() * span.middle());
    moveTo(source.omega());
  }

  void moveTo(double frequency) {
    omega = frequency;
    place.moveTo(frequency);
    walked = null;
  }

  double omega() {
    return omega;
  }

  /** A block's overlaps with a sinusoid at the current frequency, from its table. */
  double[] tabulated(Block block) {
    walked = null;
    block.table.read(
        place,
        (frequency, out) -> {
          for (int lane = 0; lane < Lanes.COUNT; lane++) {
            farTerm.set(lane, frequency, 0, frequency * span.middle());
          }
          far.walk(block, farTerm);
          System.arraycopy(far.values, 0, out, 0, out.length);
        },
        earth.values);
    return earth.values;
  }

  /** From tables where both terms have one frequency, and otherwise by {@link #walk}. */
  void quickest(Block block, double[] distances, Harmonics out) {
    if (model.evolves()) {
      walk(block, distances, out);
      return;
    }
    tabulated(block);
    setAmplitudes(block, out);
    Arrays.fill(out.ratio, 1);
    earth.getSquares(cross);
    finish(block, earth, out, false);
  }

  /** By a pass over the epochs, which also leaves each term's products with the trend. */
  void walk(Block block, double[] distances, Harmonics out) {
    tune(block, distances, out);
    if (walked != block) {
      earth.walk(block, earthTerm);
      walked = block;
    }
    if (model.evolves()) {
      far.walk(block, farTerm);
      Kernels.best()
          .products(
              earthTerm.cos, earthTerm.sin, farTerm.cos, farTerm.sin, block.time.length, cross);
      earth.removeTrend(far, cross);
    } else {
      earth.getSquares(cross);
    }
    finish(block, pulsarTerm(), out, false);
  }

  /** The overlaps of the pulsar term, after {@link #walk}. */
  Overlaps pulsarTerm() {
    return model.evolves() ? far : earth;
  }

  /** As if there were no timing noise, in a time that does not grow with the epochs. */
  void white(Block block, double[] distances, Harmonics out) {
    tune(block, distances, out);
    walked = null;
    whiteTerm(block, earthTerm, earth);
    whiteTerm(block, farTerm, far);
    for (int lane = 0; lane < block.size; lane++) {
      spectra.products(
          marginals[block.pulsars[lane]].white, omega, farTerm.omega[lane], cross, lane);
    }
    earth.removeTrend(far, cross);
    finish(block, far, out, true);
  }

  private void whiteTerm(Block block, Oscillator term, Overlaps out) {
    for (int lane = 0; lane < block.size; lane++) {
      WhiteSpectrum spectrum = marginals[block.pulsars[lane]].white;
      spectra.linear(spectrum, term.omega[lane], out, lane);
      spectra.products(spectrum, term.omega[lane], term.omega[lane], cross, lane);
    }
    out.removeTrend(out, cross);
    out.setSquares(cross);
  }

  private void tune(Block block, double[] distances, Harmonics out) {
    double phase = omega * span.middle();
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      int used = Math.min(lane, block.size - 1);
      antenna.tune(earthTerm, lane, block.pulsars[used], 0, phase);
      out.ratio[lane] = antenna.tune(farTerm, lane, block.pulsars[used], distances[used], phase);
      out.farOmega[lane] = farTerm.omega[lane];
    }
    setAmplitudes(block, out);
  }

  private void setAmplitudes(Block block, Harmonics out) {
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      out.x[lane] = lane < block.size ? antenna.real[block.pulsars[lane]] : 0;
      out.y[lane] = lane < block.size ? antenna.imaginary[block.pulsars[lane]] : 0;
    }
  }

  /**
   * With {@code ownPhase}, the pulsar term's phase was counted from the middle at its own
   * frequency.
   */
  private void finish(Block block, Overlaps pulsarTerm, Harmonics out, boolean ownPhase) {
    out.setEarthTerm(earth.values);
    if (!model.hasPulsarTerm()) {
      return;
    }
    out.addPulsarTerm(pulsarTerm.values, cross);
    for (int lane = 0; lane < block.size; lane++) {
      OptionalDouble chi = marginals[block.pulsars[lane]].prior.chi();
      if (chi.isPresent()) {
        out.fixPhase(
            lane,
            chi.getAsDouble() + (ownPhase ? (omega - out.farOmega[lane]) * span.middle() : 0));
      }
    }
  }
}
