package org.ptabench.reports.internal.canvas;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One typeset line. Its baseline starts at the origin, y runs downward, and sizes are in points.
 */
public final class Text {
  static final double CAPITAL_HEIGHT = 0.73;
  private static final double DESCENT = 0.22;
  private static final double SLANT = 0.2;
  private static final double SCRIPT_SIZE = 0.72;
  private static final double RAISE = 0.42;
  private static final double DROP = 0.22;
  private static final Pattern MARKUP = Pattern.compile("([_^])\\{([^}]*)}|\\$|[^$_^]+|.");

  /** Glyphs that follow one another, and the transform from their font units. */
  record Run(List<Typeface.Glyph> glyphs, AffineTransform placement) {}

  private final String source;
  private final double size;
  private final List<Run> runs = new ArrayList<>();
  private final Rectangle2D box;

  private Text(String source, double size) {
    this.source = source;
    this.size = size;
    this.box =
        new Rectangle2D.Double(0, -CAPITAL_HEIGHT * size, 0, (CAPITAL_HEIGHT + DESCENT) * size);
  }

  /** Every character as it stands. */
  public static Text plain(String characters, double size) {
    Text text = new Text(characters, size);
    text.append(characters, 0, 0, size, /* slanted= */ false);
    return text;
  }

  /**
   * With {@code _{sub}} and {@code ^{super}} scripts, which stack, and {@code $slanted$} letters.
   */
  public static Text marked(String markup, double size) {
    Text text = new Text(markup, size);
    boolean slanted = false;
    double scriptStart = 0;
    for (Matcher token = MARKUP.matcher(markup); token.find(); ) {
      if (token.group(1) != null) {
        double baseline = size * (token.group(1).equals("^") ? -RAISE : DROP);
        text.append(
            token.group(2), scriptStart, baseline, SCRIPT_SIZE * size, /* slanted= */ false);
      } else if (token.group().equals("$") && (slanted || markup.indexOf('$', token.end()) >= 0)) {
        slanted = !slanted;
      } else {
        text.append(token.group(), text.width(), 0, size, slanted);
        scriptStart = text.width();
      }
    }
    return text;
  }

  public String source() {
    return source;
  }

  public double size() {
    return size;
  }

  public double width() {
    return box.getWidth();
  }

  Rectangle2D box() {
    return box;
  }

  List<Run> runs() {
    return runs;
  }

  private void append(String characters, double x, double baseline, double em, boolean slanted) {
    List<Typeface.Glyph> glyphs = new ArrayList<>();
    double unit = em / Typeface.UNITS_PER_EM;
    double end = x;
    for (int codePoint : characters.codePoints().toArray()) {
      Typeface.Glyph glyph = Typeface.glyph(codePoint);
      glyphs.add(glyph);
      end += unit * glyph.advance();
    }
    runs.add(
        new Run(
            glyphs, new AffineTransform(unit, 0, slanted ? SLANT * unit : 0, -unit, x, baseline)));
    box.add(end, baseline - CAPITAL_HEIGHT * em);
    box.add(end, baseline + DESCENT * em);
  }
}
