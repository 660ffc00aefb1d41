package org.ptabench.reports.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.ptabench.reports.figure.Axis;
import org.ptabench.reports.figure.Figure;
import org.ptabench.reports.figure.Series;
import org.ptabench.reports.figure.XyPlot;
import org.ptabench.reports.table.Table;

class PageTest {
  private static final String HOSTILE = "<b>x</b>";

  @Test
  void everyStringStaysText() {
    Table table = new Table(HOSTILE).row(HOSTILE);
    String html =
        new Page(HOSTILE)
            .finding(HOSTILE)
            .warning(HOSTILE)
            .section(HOSTILE)
            .paragraph(HOSTILE)
            .code(HOSTILE)
            .table(table)
            .collapsedTable(HOSTILE, table)
            .figure(figure(), HOSTILE)
            .html();
    assertThat(html).doesNotContain("<b>").contains("&lt;b&gt;x&lt;/b&gt;");
  }

  @Test
  void opensWithTheFindingAndThenTheWarnings() {
    String html = new Page("t").paragraph("third").warning("second").finding("100% first").html();
    assertThat(html).containsSubsequence("100% first", "second", "third");
  }

  @Test
  void needsNoOtherFile() {
    String html = new Page("t").figure(figure(), "one").figure(figure(), "two").html();
    assertThat(html)
        .contains("Figure 2.")
        .doesNotContain("<script", "url(", "@import")
        .doesNotContainPattern("(src|href)=\"(?!data:)");
  }

  @Test
  void partsAreJoinedWithTheirFiguresNumberedInOrder() {
    Page part = new Page("unused").figure(figure(), "two").finding("found").warning("doubted");
    String html = new Page("t").figure(figure(), "one").append(part).html();
    assertThat(html)
        .containsSubsequence("found", "doubted", "Figure 1.</strong> one", "Figure 2.</strong> two")
        .doesNotContain("unused");
  }

  private static Figure figure() {
    return new XyPlot(Axis.of(HOSTILE), Axis.of("y"))
        .add(Series.points(HOSTILE, new double[] {1}, new double[] {2}))
        .draw();
  }
}
