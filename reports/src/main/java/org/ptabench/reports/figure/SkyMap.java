package org.ptabench.reports.figure;

/** Credible regions on the sky. Right ascension and declination are in radians. */
public final class SkyMap {
  public SkyMap() {}

  public SkyMap run(String name, double[] raRadians, double[] decRadians) {
    return this;
  }

  public SkyMap marker(String name, double raRadians, double decRadians) {
    return this;
  }

  public SkyMap markerLegend(String text) {
    return this;
  }

  public SkyMap truth(double raRadians, double decRadians) {
    return this;
  }

  public double areaSquareDegrees(String run, double mass) {
    return Double.NaN;
  }

  public Figure draw() {
    return new Figure();
  }
}
