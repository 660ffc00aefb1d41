package org.ptabench.reports.figure;

/** Series on one pair of axes. */
public final class XyPlot {
  public XyPlot(Axis x, Axis y) {}

  public XyPlot add(Series series) {
    return this;
  }

  public XyPlot horizontalLine(String name, double y) {
    return this;
  }

  public XyPlot verticalLine(String name, double x) {
    return this;
  }

  public Figure draw() {
    return new Figure();
  }
}
