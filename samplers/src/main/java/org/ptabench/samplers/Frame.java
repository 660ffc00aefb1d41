package org.ptabench.samplers;

import java.util.Optional;

/**
 * Other coordinates on a target's cube, in which some posterior has a simpler shape. The same axes
 * are periodic in both.
 */
public interface Frame {
  /** The target's own coordinates. */
  Frame OWN =
      new Frame() {
        @Override
        public Optional<Image> enter(double[] unit) {
          return Optional.of(new Image(unit, 0));
        }

        @Override
        public Optional<Image> leave(double[] local) {
          return enter(local);
        }
      };

  /**
   * A point in the other coordinates.
   *
   * @param logVolume ln of the volume there over the volume that it came from
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Image(double[] point, double logVolume) {}

  /** From the target's cube to the frame's. Only points that are ruled out may have no image. */
  Optional<Image> enter(double[] unit);

  /** The inverse. A point that has no image is ruled out. */
  Optional<Image> leave(double[] local);
}
