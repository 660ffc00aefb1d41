package org.ptabench.reports.figure;

/** The posteriors of many named angles, on 0…2π. */
public final class AnglePlot {
  public AnglePlot(String label) {}

  public AnglePlot angle(String name, double[] drawsRadians) {
    return this;
  }

  public AnglePlot angle(String name, double[] drawsRadians, double truthRadians) {
    return this;
  }

  public Figure draw() {
    return new Figure();
  }
}
