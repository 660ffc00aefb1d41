package org.ptabench.reports.internal.canvas;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.ptabench.reports.internal.text.Html;

/** A canvas as a small SVG: each glyph is defined once, and paths are steps on a fine lattice. */
public final class Svg {
  private static final int UNITS_PER_POINT = 20;

  private final StringBuilder out = new StringBuilder();
  private final Map<Integer, Shape> glyphs = new TreeMap<>();
  private int windows;

  private Svg() {}

  public static String of(Canvas canvas) {
    return new Svg().document(canvas);
  }

  private String document(Canvas canvas) {
    Rectangle2D page = canvas.page();
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    attribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    attribute("width", Math.round(page.getWidth()) + "pt");
    attribute("height", Math.round(page.getHeight()) + "pt");
    attribute("viewBox", units(page.getX(), page.getY(), page.getWidth(), page.getHeight()));
    attribute("stroke-linecap", "round");
    attribute("stroke-linejoin", "round");
    out.append(">\n");
    fill(new Mark.Fill(page, Color.WHITE));
    marks(canvas.marks());
    out.append("<defs>\n");
    for (Map.Entry<Integer, Shape> glyph : glyphs.entrySet()) {
      path(glyph.getValue(), 1);
      attribute("id", "g" + glyph.getKey());
      out.append("/>\n");
    }
    return out.append("</defs>\n</svg>\n").toString();
  }

  private void marks(List<Mark> marks) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Fill fill) {
        fill(fill);
      } else if (mark instanceof Mark.Line line) {
        line(line);
      } else if (mark instanceof Mark.Label label) {
        label(label);
      } else if (mark instanceof Mark.Clipped clipped) {
        windows++;
        out.append("<clipPath id=\"c").append(windows).append("\">");
        path(clipped.window(), UNITS_PER_POINT);
        out.append("/></clipPath>");
        group("clip-path", "url(#c" + windows + ")", clipped.marks());
      } else if (mark instanceof Mark.Moved moved) {
        group("transform", "translate(" + units(moved.dx(), moved.dy()) + ")", moved.marks());
      }
    }
  }

  private void group(String name, String value, List<Mark> marks) {
    out.append("<g");
    attribute(name, value);
    out.append(">\n");
    marks(marks);
    out.append("</g>\n");
  }

  private void fill(Mark.Fill fill) {
    path(fill.shape(), UNITS_PER_POINT);
    paint("fill", fill.color());
    if (fill.shape().getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD) {
      attribute("fill-rule", "evenodd");
    }
    out.append("/>\n");
  }

  private void line(Mark.Line line) {
    Pen pen = line.pen();
    path(line.shape(), UNITS_PER_POINT);
    attribute("fill", "none");
    paint("stroke", pen.color());
    attribute("stroke-width", units(pen.width()));
    if (pen.dash() > 0) {
      attribute("stroke-dasharray", units(pen.dash(), pen.gap()));
      attribute("stroke-linecap", "butt");
    }
    out.append("/>\n");
  }

  private void label(Mark.Label label) {
    out.append("<g");
    attribute("aria-label", Html.escape(label.text().source()));
    paint("fill", label.color());
    out.append('>');
    for (Text.Run run : label.text().runs()) {
      AffineTransform placement =
          AffineTransform.getScaleInstance(UNITS_PER_POINT, UNITS_PER_POINT);
      placement.concatenate(label.placement());
      placement.concatenate(run.placement());
      double[] matrix = new double[6];
      placement.getMatrix(matrix);
      out.append("<g transform=\"matrix(");
      for (int i = 0; i < matrix.length; i++) {
        out.append(i == 0 ? "" : " ").append((float) matrix[i]);
      }
      out.append(")\">");
      int x = 0;
      for (Typeface.Glyph glyph : run.glyphs()) {
        glyphs.put(glyph.id(), glyph.outline());
        out.append("<use xlink:href=\"#g")
            .append(glyph.id())
            .append("\" x=\"")
            .append(x)
            .append("\"/>");
        x += glyph.advance();
      }
      out.append("</g>");
    }
    out.append("</g>\n");
  }

  /** Opens a path element. Points are rounded before they are subtracted, so errors cannot add. */
  private void path(Shape shape, double scale) {
    out.append("<path d=\"");
    double[] points = new double[6];
    long[] at = new long[2];
    long[] start = new long[2];
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int type = path.currentSegment(points);
      int count = type == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, type);
      out.append("mlqcz".charAt(type));
      for (int i = 0; i < count; i++) {
        long step = Math.round(scale * points[i]) - at[i % 2];
        out.append(i > 0 && step >= 0 ? " " : "").append(step);
      }
      for (int i = 0; i < 2; i++) {
        at[i] = count == 0 ? start[i] : Math.round(scale * points[count - 2 + i]);
        start[i] = type == PathIterator.SEG_MOVETO ? at[i] : start[i];
      }
    }
    out.append('"');
  }

  private void paint(String name, Color color) {
    attribute(name, "#" + HexFormat.of().toHexDigits(color.getRGB()).substring(2));
    if (color.getAlpha() < 255) {
      attribute(name + "-opacity", Double.toString(Math.round(color.getAlpha() / 2.55) / 100.0));
    }
  }

  private void attribute(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private static String units(double... points) {
    StringJoiner list = new StringJoiner(" ");
    for (double value : points) {
      list.add(Long.toString(Math.round(UNITS_PER_POINT * value)));
    }
    return list.toString();
  }
}
