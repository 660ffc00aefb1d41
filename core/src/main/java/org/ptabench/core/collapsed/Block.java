package org.ptabench.core.collapsed;

import java.util.List;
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

  /** The channels' arrays, side by side. A spare lane repeats the last channel. */
  static final class Epochs {
    final double[] time;
    final double[] spin;
    final double[] keep;
    final double[] gain;
    final double[] scale;
    final double[] residual;
    final double[] basis0;
    final double[] basis1;

    private final @Nullable Channel[] held = new Channel[Lanes.COUNT];

    Epochs(List<Channel> channels) {
      List<Channel> all = Lanes.filled(channels);
      time = Lanes.interleave(all, c -> c.series.size(), (c, k) -> c.data.time[k]);
      spin = Lanes.interleave(all, c -> c.series.size(), (c, k) -> c.data.spin[k]);
      keep = new double[time.length];
      gain = new double[time.length];
      scale = new double[time.length];
      residual = new double[time.length];
      basis0 = new double[time.length];
      basis1 = new double[time.length];
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        set(lane, all.get(lane));
      }
    }

    /**
     * Gives a lane its pulsar at another σ. A block's own epochs are shared, and must stay as they
     * are.
     */
    void set(int lane, Channel channel) {
      for (int k = 0, i = lane;
          k < channel.scale.length && held[lane] != channel;
          k++, i += Lanes.COUNT) {
        keep[i] = channel.keep[k];
        gain[i] = channel.gain[k];
        scale[i] = channel.scale[k];
        residual[i] = channel.residual[k];
        basis0[i] = channel.basis[0][k];
        basis1[i] = channel.basis[1][k];
      }
      held[lane] = channel;
    }
  }
}
