package org.ptabench.reports.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.List;
import org.ptabench.reports.internal.canvas.Mark;

/** Reads a figure's text back, with where it lies. */
final class Labels {
  record Label(String text, double size, Shape box) {}

  private Labels() {}

  static List<Label> of(Figure figure) {
    List<Label> labels = new ArrayList<>();
    collect(figure.canvas.marks(), 0, 0, labels);
    return labels;
  }

  static List<String> texts(Figure figure) {
    return of(figure).stream().map(Label::text).toList();
  }

  /** The labels that are plain numbers. */
  static List<Double> numbers(Figure figure) {
    return texts(figure).stream()
        .filter(text -> text.matches("−?[\\d.]+"))
        .map(text -> Double.valueOf(text.replace('−', '-')))
        .toList();
  }

  static List<String> collisions(Figure figure) {
    List<Label> labels = of(figure);
    List<String> collisions = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      for (Label other : labels.subList(0, i)) {
        if (overlap(labels.get(i).box, other.box)) {
          collisions.add(labels.get(i).text + " and " + other.text);
        }
      }
    }
    return collisions;
  }

  private static boolean overlap(Shape first, Shape second) {
    if (!first.intersects(second.getBounds2D())) {
      return false;
    }
    Area common = new Area(first);
    common.intersect(new Area(second));
    return !common.isEmpty();
  }

  private static void collect(List<Mark> marks, double dx, double dy, List<Label> labels) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Label label) {
        Shape box =
            AffineTransform.getTranslateInstance(dx, dy).createTransformedShape(label.box());
        labels.add(new Label(label.text().source(), label.text().size(), box));
      } else if (mark instanceof Mark.Clipped clipped) {
        collect(clipped.marks(), dx, dy, labels);
      } else if (mark instanceof Mark.Moved moved) {
        collect(moved.marks(), dx + moved.dx(), dy + moved.dy(), labels);
      }
    }
  }
}
