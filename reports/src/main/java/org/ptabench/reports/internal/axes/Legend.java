package org.ptabench.reports.internal.axes;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ptabench.reports.internal.canvas.Anchor;
import org.ptabench.reports.internal.canvas.Canvas;
import org.ptabench.reports.internal.canvas.Pen;
import org.ptabench.reports.internal.canvas.Text;

/** Names beside their keys. It is set apart from the panels, so it never hides data. */
public final class Legend {
  /** A key is drawn about the origin, reaching this far to each side. */
  public static final double KEY_REACH = 7;

  private static final double ROW_HEIGHT = 1.45 * Style.LEGEND_SIZE;
  private static final double SPACING = 11;

  private final Map<String, Canvas> keys = new LinkedHashMap<>();

  /** The canvas of a name's key. An empty name is left out of the legend. */
  public Canvas key(String name) {
    return name.isEmpty() ? new Canvas() : keys.computeIfAbsent(name, unused -> new Canvas());
  }

  public void line(String name, Pen pen) {
    key(name).line(-KEY_REACH, 0, KEY_REACH, 0, pen);
  }

  public void patch(String name, Color color) {
    key(name).fill(new Rectangle2D.Double(-KEY_REACH, -3.5, 2 * KEY_REACH, 7), color);
  }

  /** Draws the legend over everything on the canvas, between two x. */
  public void drawAbove(Canvas canvas, double left, double right) {
    Canvas rows = rows(right - left);
    canvas.add(rows, left, canvas.bounds().getMinY() - rows.bounds().getMaxY() - 6);
  }

  /** The entries from the origin on, in rows that hold as many as fit a width, and at least one. */
  public Canvas rows(double width) {
    Canvas rows = new Canvas();
    double x = 0;
    double y = ROW_HEIGHT / 2;
    for (Map.Entry<String, Canvas> entry : keys.entrySet()) {
      Text name = Text.plain(entry.getKey(), Style.LEGEND_SIZE);
      double indent = 2 * KEY_REACH + 4;
      if (x > 0 && x + indent + name.width() > width) {
        x = 0;
        y += ROW_HEIGHT;
      }
      rows.add(entry.getValue(), x + KEY_REACH, y);
      rows.write(name, x + indent, y, Anchor.LEFT);
      x += indent + name.width() + SPACING;
    }
    return rows;
  }
}
