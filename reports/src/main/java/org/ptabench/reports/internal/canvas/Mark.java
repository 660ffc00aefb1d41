package org.ptabench.reports.internal.canvas;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** One thing on a canvas. */
public sealed interface Mark {
  Rectangle2D bounds();

  /** The inside of a shape. */
  record Fill(Shape shape, Color color) implements Mark {
    @Override
    public Rectangle2D bounds() {
      return shape.getBounds2D();
    }
  }

  /** The outline of a shape. */
  record Line(Shape shape, Pen pen) implements Mark {
    @Override
    public Rectangle2D bounds() {
      return shape.getBounds2D();
    }
  }

  /** Placed text. */
  record Label(Text text, AffineTransform placement, Color color) implements Mark {
    /** The box round the text, turned with it. */
    public Shape box() {
      return placement.createTransformedShape(text.box());
    }

    @Override
    public Rectangle2D bounds() {
      return box().getBounds2D();
    }
  }

  /** Marks that show only inside a window. */
  record Clipped(List<Mark> marks, Shape window) implements Mark {
    @Override
    public Rectangle2D bounds() {
      return window.getBounds2D();
    }
  }

  /** Marks moved together. */
  record Moved(List<Mark> marks, double dx, double dy, Rectangle2D bounds) implements Mark {}
}
