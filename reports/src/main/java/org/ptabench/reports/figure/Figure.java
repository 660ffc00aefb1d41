package org.ptabench.reports.figure;

/** A finished figure. Immutable. */
public final class Figure {
  Figure() {}

  public byte[] png() {
    return new byte[0];
  }

  public byte[] png(int dotsPerInch) {
    return new byte[0];
  }

  public String svg() {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\"/>";
  }

  public byte[] pdf() {
    return new byte[0];
  }

  public String csv() {
    return "";
  }

  public double widthPoints() {
    return 1;
  }
}
