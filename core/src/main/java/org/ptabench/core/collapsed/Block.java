package org.ptabench.core.collapsed;

import java.util.List;
import java.util.function.Function;
import org.ptabench.core.internal.lanes.Lanes;

/** Up to eight channels in lanes: different pulsars, or one pulsar at different σ. */
final class Block {
  /** The number of lanes in use. */
  final int size;

  /** Each lane's pulsar, by its place in the dataset. */
  final int[] pulsars;

  final double[] time;

  /** F0 + F1 t, which a redshift multiplies. */
  final double[] spin;

  final double[] keep;
  final double[] gain;
  final double[] scale;
  final double[] residual;
  final double[] basis0;
  final double[] basis1;

  /** The overlaps against frequency, for a term that does not sweep. */
  final FrequencyTable table = new FrequencyTable();

  Block(List<Channel> channels) {
    size = channels.size();
    pulsars = channels.stream().mapToInt(c -> c.pulsar).toArray();
    int[] lengths = channels.stream().mapToInt(c -> c.series.size()).toArray();
    time = Lanes.interleave(lengths, (lane, k) -> channels.get(lane).series.time(k));
    spin =
        Lanes.interleave(
            lengths,
            (lane, k) ->
                channels.get(lane).series.pulsar().ephemeris(time[k * Lanes.COUNT + lane]));
    keep = interleave(channels, c -> c.keep);
    gain = interleave(channels, c -> c.gain);
    scale = interleave(channels, c -> c.scale);
    residual = interleave(channels, c -> c.residual);
    basis0 = interleave(channels, c -> c.basis[0]);
    basis1 = interleave(channels, c -> c.basis[1]);
  }

  private double[] interleave(List<Channel> channels, Function<Channel, double[]> column) {
    double[] values = new double[time.length];
    for (int lane = 0; lane < channels.size(); lane++) {
      double[] own = column.apply(channels.get(lane));
      for (int k = 0, n = channels.get(lane).series.size(); k < n; k++) {
        values[k * Lanes.COUNT + lane] = own[k];
      }
    }
    return values;
  }
}
