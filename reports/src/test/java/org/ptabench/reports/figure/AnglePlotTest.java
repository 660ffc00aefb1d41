package org.ptabench.reports.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ptabench.reports.internal.canvas.Mark;

class AnglePlotTest {
  private final Draws draws = new Draws(1);

  @Test
  void anAngleAcrossZeroShowsAtBothEndsAndHasOneInterval() {
    Figure figure = new AnglePlot("χ").angle("a", draws.normal(4000, 0, 0.2), -0.1).draw();
    Mark.Clipped panel = Contents.panels(figure).get(0);
    Rectangle2D box = panel.bounds();
    Shape violin = Contents.fills(panel).get(0);
    assertThat(violin.contains(box.getCenterX() + 5, box.getMinY() + 1)).isTrue();
    assertThat(violin.contains(box.getCenterX() + 5, box.getMaxY() - 1)).isTrue();
    assertThat(violin.contains(box.getCenterX() + 0.1, box.getCenterY())).isFalse();
    // The 5% and 95% quantiles each have a standard error of 2.1σ/√n.
    assertThat(Contents.cell(figure, 0, "q95") - Contents.cell(figure, 0, "q05"))
        .isCloseTo(2 * 1.645 * 0.2, within(4 * 3 * 0.2 / Math.sqrt(4000)));
    assertThat(Contents.cell(figure, 0, "truth")).isCloseTo(2 * Math.PI - 0.1, within(1e-12));
  }

  @Test
  void aFixedAngleIsDrawnAtItsValue() {
    Mark.Clipped panel =
        Contents.panels(new AnglePlot("χ").angle("a", Draws.constant(9, 1.6)).draw()).get(0);
    Rectangle2D box = panel.bounds();
    assertThat(
            Contents.fills(panel)
                .get(0)
                .contains(
                    box.getCenterX() + 5, box.getMaxY() - box.getHeight() * 1.6 / (2 * Math.PI)))
        .isTrue();
  }

  @Test
  void manyAnglesGoOnSeveralRowsAndKeepTheirNames() {
    AnglePlot plot = new AnglePlot("χ");
    List<String> names = IntStream.range(0, 130).mapToObj(i -> "J0000+" + i).toList();
    names.forEach(name -> plot.angle(name, draws.uniform(50, 0, 7)));
    Figure figure = plot.draw();
    assertThat(Contents.panels(figure)).hasSize(3);
    assertThat(Labels.texts(figure)).containsAll(names);
    assertThat(Labels.collisions(figure)).isEmpty();
  }
}
