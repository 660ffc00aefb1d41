package org.ptabench.reports.internal.canvas;

import java.awt.geom.AffineTransform;

/** The point of a line of text that is put at a position, and how far the line is turned. */
public enum Anchor {
  LEFT(0, 0.5, 0),
  RIGHT(1, 0.5, 0),
  CENTRE(0.5, 0.5, 0),
  TOP(0.5, 1, 0),
  BASELINE(0.5, 0, 0),
  BASELINE_LEFT(0, 0, 0),
  /** The end of a line that climbs at 45°. */
  SLOPING_END(1, 0.5, 45),
  /** The end of a line that reads upward. */
  UPWARD_END(1, 0.5, 90),
  /** The middle of the baseline of a line that reads upward. */
  UPWARD_BASELINE(0.5, 0, 90);

  private final double along;
  private final double up;
  private final double degrees;

  Anchor(double along, double up, double degrees) {
    this.along = along;
    this.up = up;
    this.degrees = degrees;
  }

  AffineTransform place(Text text, double x, double y) {
    AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
    placement.rotate(-Math.toRadians(degrees));
    placement.translate(-along * text.width(), up * Text.CAPITAL_HEIGHT * text.size());
    return placement;
  }
}
