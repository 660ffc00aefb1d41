package org.ptabench.reports.internal.density;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.UnaryOperator;

/** Part of the unit square, as closed loops. Outlines run anticlockwise, and holes clockwise. */
public record Region(List<List<Point2D>> loops) {
  /** By the shoelace formula. */
  public double area() {
    double twice = 0;
    for (List<Point2D> loop : loops) {
      Point2D last = loop.get(loop.size() - 1);
      for (Point2D next : loop) {
        twice += last.getX() * next.getY() - next.getX() * last.getY();
        last = next;
      }
    }
    return twice / 2;
  }

  /** The outline, with each point mapped. */
  public Shape shape(UnaryOperator<Point2D> map) {
    Path2D path = new Path2D.Float();
    for (List<Point2D> loop : loops) {
      Point2D first = map.apply(loop.get(0));
      path.moveTo(first.getX(), first.getY());
      for (int i = 1; i < loop.size(); i++) {
        Point2D next = map.apply(loop.get(i));
        path.lineTo(next.getX(), next.getY());
      }
      path.closePath();
    }
    return path;
  }
}
