package org.ptabench.reports.internal.canvas;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** DejaVu Sans, read by FontBox: the JDK's own font system fails where no font is installed. */
final class Typeface {
  static final int UNITS_PER_EM = 2048;

  /** A character's outline and advance, in font units with y upward. */
  record Glyph(int id, Shape outline, int advance) {}

  private static final String RESOURCE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
  private static final TrueTypeFont FONT = load();
  private static final Map<Integer, Glyph> GLYPHS = new HashMap<>();

  private Typeface() {}

  /** A character that the font lacks is an empty box. */
  static synchronized Glyph glyph(int codePoint) {
    return GLYPHS.computeIfAbsent(
        Character.isISOControl(codePoint) ? ' ' : codePoint, Typeface::read);
  }

  private static Glyph read(int codePoint) {
    try {
      CmapLookup characters = FONT.getUnicodeCmapLookup();
      int id = characters.getGlyphId(codePoint);
      GlyphData data = FONT.getGlyph().getGlyph(id);
      return new Glyph(
          id, data == null ? new Path2D.Float() : data.getPath(), FONT.getAdvanceWidth(id));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TrueTypeFont load() {
    try (InputStream in =
        Objects.requireNonNull(Typeface.class.getResourceAsStream(RESOURCE), RESOURCE)) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
      font.setEnableGsub(false);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
