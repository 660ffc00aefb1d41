package org.ptabench.reports.figure;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.ptabench.reports.internal.canvas.Mark;

/** Reads back what a figure's panels hold. */
final class Contents {
  private Contents() {}

  /** In the order drawn: for a corner plot, row by row. */
  static List<Mark.Clipped> panels(Figure figure) {
    return figure.canvas.marks().stream()
        .filter(Mark.Clipped.class::isInstance)
        .map(Mark.Clipped.class::cast)
        .toList();
  }

  static List<Shape> fills(Mark.Clipped panel) {
    return panel.marks().stream()
        .filter(Mark.Fill.class::isInstance)
        .map(mark -> ((Mark.Fill) mark).shape())
        .toList();
  }

  /** The corners of a shape made of straight lines. */
  static List<Point2D> vertices(Shape shape) {
    List<Point2D> vertices = new ArrayList<>();
    double[] point = new double[6];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      if (path.currentSegment(point) != PathIterator.SEG_CLOSE) {
        vertices.add(new Point2D.Double(point[0], point[1]));
      }
    }
    return vertices;
  }

  /** A number of the CSV, by row from 0 and by column title. */
  static double cell(Figure figure, int row, String column) {
    List<String> lines = figure.csv().lines().toList();
    return Double.parseDouble(
        lines.get(row + 1).split(",", -1)[List.of(lines.get(0).split(",", -1)).indexOf(column)]);
  }
}
