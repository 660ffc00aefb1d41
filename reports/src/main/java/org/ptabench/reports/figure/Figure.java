package org.ptabench.reports.figure;

import java.util.function.Supplier;
import org.ptabench.reports.internal.canvas.Canvas;
import org.ptabench.reports.internal.canvas.Pdf;
import org.ptabench.reports.internal.canvas.Png;
import org.ptabench.reports.internal.canvas.Svg;
import org.ptabench.reports.table.Table;

/** A finished figure, at its size in print. Immutable; the same input gives the same bytes. */
public final class Figure {
  private static final int DEFAULT_DOTS_PER_INCH = 200;
  private static final int MOST_DOTS_PER_INCH = 1200;

  final Canvas canvas;
  private final Supplier<Table> numbers;

  Figure(Canvas canvas, Supplier<Table> numbers) {
    this.canvas = canvas;
    this.numbers = numbers;
  }

  /** A PNG at 200 dots an inch. */
  public byte[] png() {
    return png(DEFAULT_DOTS_PER_INCH);
  }

  /** A PNG at 1 to 1200 dots an inch. */
  public byte[] png(int dotsPerInch) {
    if (dotsPerInch < 1 || dotsPerInch > MOST_DOTS_PER_INCH) {
      throw new IllegalArgumentException(
          "A PNG has 1 to " + MOST_DOTS_PER_INCH + " dots an inch, not " + dotsPerInch);
    }
    return Png.of(canvas, dotsPerInch);
  }

  /** An SVG document, to be written as UTF-8. Its text is outlines, so it needs no font. */
  public String svg() {
    return Svg.of(canvas);
  }

  /** A one-page vector PDF. Its text is outlines, so it needs no font. */
  public byte[] pdf() {
    return Pdf.of(canvas);
  }

  /** The figure's numbers, in full precision. */
  public String csv() {
    return numbers.get().csv();
  }

  /** The printed width, at 72 points an inch. */
  public double widthPoints() {
    return canvas.page().getWidth();
  }
}
