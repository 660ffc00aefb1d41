package org.ptabench.reports.internal.canvas;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** A canvas as a one-page vector PDF. */
public final class Pdf {
  private Pdf() {}

  public static byte[] of(Canvas canvas) {
    Rectangle2D box = canvas.page();
    PDRectangle size = new PDRectangle((float) box.getWidth(), (float) box.getHeight());
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
      Painter.paint(canvas, graphics);
      PDPage page = new PDPage(size);
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      // The default identifier is the time, which would make every copy differ.
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
