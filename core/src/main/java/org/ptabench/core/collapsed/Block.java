package org.ptabench.core.collapsed;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.internal.lanes.Lanes;

/** Up to eight channels in lanes: different pulsars, or one pulsar at different σ. */
final class Block {
  final List<Channel> channels;

  /** The number of lanes in use. */
  final int size;

  /** Each lane's pulsar, by its place in the dataset. */
  final int[] pulsars;

  /** The epochs, if every lane has the same. */
  final double @Nullable [] commonTime;

  final boolean hasFixedPhase;

  /** The overlaps against frequency, for a term that does not sweep. */
  final FrequencyTable table = new FrequencyTable();

  private @Nullable Epochs epochs;

  Block(List<Channel> channels) {
    this.channels = List.copyOf(channels);
    size = channels.size();
    pulsars = channels.stream().mapToInt(c -> c.data.pulsar).toArray();
    double[] time = channels.get(0).data.time;
    commonTime = channels.stream().allMatch(c -> c.data.time == time) ? time : null;
    hasFixedPhase = channels.stream().anyMatch(c -> c.data.prior.chi().isPresent());
  }

  /** Made when first walked. Its fields are final, so threads may race to make it. */
  Epochs epochs() {
    Epochs known = epochs;
    if (known == null) {
      known = new Epochs(channels);
      epochs = known;
    }
    return known;
  }

  /** The channels' arrays, side by side. */
  static final class Epochs {
    final double[] time;
    final double[] spin;
    final double[] keep;
    final double[] gain;
    final double[] scale;
    final double[] residual;
    final double[] basis0;
    final double[] basis1;

    private Epochs(List<Channel> channels) {
      time = interleave(channels, c -> c.data.time);
      spin = interleave(channels, c -> c.data.spin);
      keep = interleave(channels, c -> c.keep);
      gain = interleave(channels, c -> c.gain);
      scale = interleave(channels, c -> c.scale);
      residual = interleave(channels, c -> c.residual);
      basis0 = interleave(channels, c -> c.basis[0]);
      basis1 = interleave(channels, c -> c.basis[1]);
    }

    /** A spare lane repeats the last channel. */
    private static double[] interleave(List<Channel> channels, Function<Channel, double[]> column) {
      double[] values =
          new double
              [Lanes.COUNT * channels.stream().mapToInt(c -> c.scale.length).max().orElseThrow()];
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        Channel channel = channels.get(Math.min(lane, channels.size() - 1));
        double[] own = column.apply(channel);
        for (int k = 0; k < channel.scale.length; k++) {
          values[k * Lanes.COUNT + lane] = own[k];
        }
      }
      return values;
    }
  }
}
