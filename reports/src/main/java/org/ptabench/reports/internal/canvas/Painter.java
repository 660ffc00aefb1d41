package org.ptabench.reports.internal.canvas;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Replays a canvas on a Graphics2D, with the page's corner at the origin. */
final class Painter {
  private Painter() {}

  static void paint(Canvas canvas, Graphics2D graphics) {
    Rectangle2D page = canvas.page();
    graphics.translate(-page.getX(), -page.getY());
    paint(canvas.marks(), graphics);
    graphics.dispose();
  }

  private static void paint(List<Mark> marks, Graphics2D graphics) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Fill fill) {
        graphics.setColor(fill.color());
        graphics.fill(fill.shape());
      } else if (mark instanceof Mark.Line line) {
        graphics.setColor(line.pen().color());
        graphics.setStroke(line.pen().stroke());
        graphics.draw(line.shape());
      } else if (mark instanceof Mark.Label label) {
        graphics.setColor(label.color());
        graphics.fill(outline(label));
      } else if (mark instanceof Mark.Clipped clipped) {
        Graphics2D inner = (Graphics2D) graphics.create();
        inner.clip(clipped.window());
        paint(clipped.marks(), inner);
        inner.dispose();
      } else if (mark instanceof Mark.Moved moved) {
        graphics.translate(moved.dx(), moved.dy());
        paint(moved.marks(), graphics);
        graphics.translate(-moved.dx(), -moved.dy());
      }
    }
  }

  private static Shape outline(Mark.Label label) {
    Path2D outline = new Path2D.Float();
    for (Text.Run run : label.text().runs()) {
      AffineTransform placement = new AffineTransform(label.placement());
      placement.concatenate(run.placement());
      for (Typeface.Glyph glyph : run.glyphs()) {
        outline.append(glyph.outline().getPathIterator(placement), false);
        placement.translate(glyph.advance(), 0);
      }
    }
    return outline;
  }
}
