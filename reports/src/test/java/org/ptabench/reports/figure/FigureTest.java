package org.ptabench.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Document;

class FigureTest {
  @ParameterizedTest
  @EnumSource
  void labelsAreLegibleAndApartOnAJournalPage(Gallery kind) {
    Figure figure = kind.draw();
    assertThat(Labels.collisions(figure)).isEmpty();
    assertThat(Labels.of(figure)).isNotEmpty().allMatch(label -> label.size() >= 6);
    assertThat(figure.widthPoints()).isLessThanOrEqualTo(540);
    assertThat(figure.svg()).hasSizeLessThan(400_000).doesNotContain("NaN", "Infinity");
  }

  @Test
  void pngAndPdfShowTheSamePictureAtThePrintedSize() throws IOException {
    Figure figure = Gallery.LADDER.draw();
    BufferedImage png = ImageIO.read(new ByteArrayInputStream(figure.png(144)));
    assertThat(png.getWidth()).isEqualTo((int) (2 * figure.widthPoints()));
    try (PDDocument document = Loader.loadPDF(figure.pdf())) {
      BufferedImage pdf = new PDFRenderer(document).renderImageWithDPI(0, 144);
      assertThat(pdf.getWidth()).isEqualTo(png.getWidth());
      int inked = 0;
      int lost = 0;
      for (int y = 0; y < png.getHeight(); y++) {
        for (int x = 0; x < png.getWidth(); x++) {
          if (new Color(png.getRGB(x, y)).getGreen() < 128) {
            inked++;
            lost += new Color(pdf.getRGB(x, y)).getGreen() > 240 ? 1 : 0;
          }
        }
      }
      assertThat(inked).isGreaterThan(2000);
      assertThat(lost).isLessThan(inked / 100);
    }
  }

  @Test
  void namesStayTextInSvgAndCsv() throws Exception {
    double[] values = {1, 2};
    Figure figure =
        new XyPlot(Axis.of("x").categories(List.of("$a_{1}$", "../x")), Axis.of("y"))
            .add(Series.points("<b>x</b>\"&\u0001", new double[] {0, 1}, values))
            .add(Series.points("=1+1", new double[] {0, 1}, values))
            .draw();
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(figure.svg().getBytes(StandardCharsets.UTF_8)));
    assertThat(svg.getElementsByTagName("b").getLength()).isZero();
    assertThat(figure.csv()).contains("\n'=1+1,../x,2.0,,\n");
    assertThat(Labels.of(figure))
        .filteredOn(label -> label.text().equals("$a_{1}$"))
        .singleElement()
        .matches(label -> label.box().getBounds2D().getWidth() > 25, "all seven characters wide");
  }

  @Test
  void aFigureDoesNotChangeWithItsPlot() {
    XyPlot plot =
        new XyPlot(Axis.of("x"), Axis.of("y"))
            .add(Series.line("a", new double[] {1}, new double[] {2}));
    Figure figure = plot.draw();
    plot.horizontalLine("later", 3);
    assertThat(figure.csv()).isEqualTo("series,x,y,low,high\na,1.0,2.0,,\n");
  }

  @Test
  void refusesAnAbsurdResolution() {
    assertThatThrownBy(() -> Gallery.COST.draw().png(0)).hasMessageContaining("dots an inch");
  }
}
