package org.ptabench.reports.internal.canvas;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * An unbounded drawing, in points with y downward. A page is cut round whatever was drawn, so no
 * label can fall off it.
 */
public final class Canvas {
  private static final double MARGIN = 4;

  static {
    // Nothing here opens a window, and without this a stale DISPLAY would stop all drawing.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final List<Mark> marks = new ArrayList<>();

  public void fill(Shape shape, Color color) {
    if (!isEmpty(shape)) {
      marks.add(new Mark.Fill(shape, color));
    }
  }

  public void draw(Shape shape, Pen pen) {
    if (!isEmpty(shape)) {
      marks.add(new Mark.Line(shape, pen));
    }
  }

  public void line(double x1, double y1, double x2, double y2, Pen pen) {
    draw(new Line2D.Double(x1, y1, x2, y2), pen);
  }

  /** Writes in black. */
  public void write(Text text, double x, double y, Anchor anchor) {
    write(text, x, y, anchor, Color.BLACK);
  }

  public void write(Text text, double x, double y, Anchor anchor, Color color) {
    marks.add(new Mark.Label(text, anchor.place(text, x, y), color));
  }

  /** Adds what another canvas shows inside a window. */
  public void addClipped(Canvas other, Shape window) {
    marks.add(new Mark.Clipped(other.marks(), window));
  }

  /** Adds another canvas, with its origin at (x, y). */
  public void add(Canvas other, double x, double y) {
    if (!other.marks.isEmpty()) {
      Rectangle2D box = other.bounds();
      box.setRect(box.getX() + x, box.getY() + y, box.getWidth(), box.getHeight());
      marks.add(new Mark.Moved(other.marks(), x, y, box));
    }
  }

  public List<Mark> marks() {
    return List.copyOf(marks);
  }

  /** Whether nothing has been drawn in a box. */
  public boolean isFree(Rectangle2D box) {
    return marks.stream().noneMatch(mark -> mark.bounds().intersects(box));
  }

  /** The least box that holds every mark. */
  public Rectangle2D bounds() {
    Rectangle2D box = new Rectangle2D.Double();
    if (!marks.isEmpty()) {
      box.setRect(marks.get(0).bounds());
    }
    for (Mark mark : marks) {
      box.add(mark.bounds());
    }
    return box;
  }

  /** The bounds and a margin, in whole points. */
  public Rectangle2D page() {
    Rectangle2D box = bounds();
    return new Rectangle2D.Double(
            box.getX() - MARGIN,
            box.getY() - MARGIN,
            box.getWidth() + 2 * MARGIN,
            box.getHeight() + 2 * MARGIN)
        .getBounds();
  }

  private static boolean isEmpty(Shape shape) {
    return shape.getPathIterator(null).isDone();
  }
}
