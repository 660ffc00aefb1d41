package org.ptabench.core.collapsed;

import java.util.Arrays;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.pulsar.Series;

/** One pulsar's observations as plain arrays, which its channels share. */
final class Observations {
  /** Its place in the dataset. */
  final int pulsar;

  final Series series;

  /** The same array for all pulsars that have the same epochs, so that they can share sines. */
  final double[] time;

  /** The same, for {@code Oscillator.runAlike}. */
  final double[] paddedTime;

  /** F0 + F1 t, which a redshift multiplies. */
  final double[] spin;

  final PulsarPrior prior;
  final Trend trend;

  Observations(int pulsar, Series series, double[] time, PulsarPrior prior) {
    this.pulsar = pulsar;
    this.series = series;
    this.time = time;
    paddedTime = Lanes.padded(time);
    this.prior = prior;
    spin = Arrays.stream(time).map(series.pulsar()::ephemeris).toArray();
    trend = new Trend(series, prior);
  }
}
