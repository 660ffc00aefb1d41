package org.ptabench.core.collapsed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.internal.lanes.Lanes;

/**
 * A block's whitened pulsars side by side, epoch by epoch. A spare lane repeats the last pulsar.
 * With a redshift y and a state p, the filter's output is scale y + p, and its next state is keep p
 * + gain y.
 */
final class EpochRows {
  // Where each value lies within an epoch's row.
  static final int SCALE = 0;
  static final int KEEP = Lanes.COUNT;
  static final int GAIN = 2 * Lanes.COUNT;
  static final int RESIDUAL = 3 * Lanes.COUNT;
  static final int BASIS_A = 4 * Lanes.COUNT;
  static final int BASIS_B = 5 * Lanes.COUNT;
  static final int ROW = 6 * Lanes.COUNT;

  /**
   * The epochs in a stretch. All the passes over so few find them in the processor's fastest cache.
   */
  static final int STRETCH = 32;

  /** In lanes. */
  final double[] time;

  final Stretch[] stretches;

  final double[] rows;

  private final @Nullable WhitenedPulsar[] held = new WhitenedPulsar[Lanes.COUNT];

  EpochRows(List<WhitenedPulsar> whitened) {
    List<WhitenedPulsar> all = Lanes.filled(whitened);
    time = Lanes.interleave(all, c -> c.series.size(), (c, k) -> c.data.time[k]);
    stretches = Stretch.cut(whitened, time, STRETCH);
    rows = new double[time.length / Lanes.COUNT * ROW];
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      set(lane, all.get(lane));
    }
  }

  /**
   * Gives a lane its pulsar at another σ. A block's own epochs are shared, and must stay as they
   * are.
   */
  void set(int lane, WhitenedPulsar one) {
    int count = held[lane] == one ? 0 : one.scale.length;
    for (int k = 0, i = lane; k < count; k++, i += ROW) {
      // The state is minus the prediction, on the scale of the output.
      double next = k + 1 < count ? one.scale[k + 1] : 0;
      rows[i + SCALE] = one.scale[k] * one.data.spin[k];
      rows[i + KEEP] = one.keep[k] * next / one.scale[k];
      rows[i + GAIN] = -one.gain[k] * next * one.data.spin[k];
      rows[i + RESIDUAL] = one.residual[k];
      rows[i + BASIS_A] = one.basis[0][k];
      rows[i + BASIS_B] = one.basis[1][k];
    }
    held[lane] = one;
  }
}
