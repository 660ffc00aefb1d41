package org.ptabench.reports.internal.canvas;

import java.awt.BasicStroke;
import java.awt.Color;

/** How a line is drawn. A dash of 0 is a solid line, whose ends are round. */
public record Pen(Color color, double width, double dash) {
  public Pen(Color color, double width) {
    this(color, width, 0);
  }

  /** The pen that {@link #stroke} came from. */
  public static Pen of(Color color, BasicStroke stroke) {
    float[] dashes = stroke.getDashArray();
    return new Pen(color, stroke.getLineWidth(), dashes == null ? 0 : dashes[0]);
  }

  public Pen withWidth(double width) {
    return new Pen(color, width, dash);
  }

  public Pen dashed() {
    return new Pen(color, width, 3.5);
  }

  public BasicStroke stroke() {
    return dash == 0
        ? new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
        : new BasicStroke(
            (float) width,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            new float[] {(float) dash, (float) gap()},
            0);
  }

  double gap() {
    return 0.6 * dash;
  }
}
