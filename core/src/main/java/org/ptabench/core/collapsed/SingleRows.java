package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.List;
import org.ptabench.core.internal.lanes.Lanes;

/**
 * {@link EpochRows} in single precision, with each lane's redshift in a unit that keeps its sums in
 * range.
 */
final class SingleRows {
  /** Twice the epochs fit in the same memory. */
  static final int STRETCH = 2 * EpochRows.STRETCH;

  final Stretch[] stretches;

  /** What a redshift of 1 comes to, whitened, at the lane's best epoch. */
  final double[] unit = new double[Lanes.COUNT];

  /** In lanes. */
  final double[] time;

  final float[] rows;

  /** For each stretch, its times from its middle, as a share of half its length. */
  final float[][] offsets;

  /** The longest such half. */
  final double longestHalf;

  SingleRows(List<WhitenedPulsar> whitened) {
    EpochRows exact = new EpochRows(whitened);
    stretches = Stretch.cut(whitened, exact.time, STRETCH);
    time = exact.time;
    double[] scaled = exact.rows;
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      for (int at = lane; at < scaled.length; at += EpochRows.ROW) {
        unit[lane] = Math.max(unit[lane], Math.abs(scaled[at + EpochRows.SCALE]));
      }
      for (int at = lane; at < scaled.length; at += EpochRows.ROW) {
        scaled[at + EpochRows.SCALE] /= unit[lane];
        scaled[at + EpochRows.GAIN] /= unit[lane];
      }
    }
    rows = Lanes.singles(scaled);
    offsets = Arrays.stream(stretches).map(SingleRows::offsets).toArray(float[][]::new);
    longestHalf = Arrays.stream(stretches).mapToDouble(Stretch::half).max().orElseThrow();
  }

  /** A time outside the stretch only pads a shorter series, and has no weight. */
  private static float[] offsets(Stretch stretch) {
    double[] time = stretch.time();
    float[] offsets = new float[time.length];
    for (int i = 0; stretch.half() > 0 && i < time.length; i++) {
      offsets[i] =
          time[i] < stretch.first() ? 0 : (float) ((time[i] - stretch.middle()) / stretch.half());
    }
    return offsets;
  }
}
