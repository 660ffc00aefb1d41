package org.ptabench.samplers.known;

/** The normal density. */
final class Normal {
  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  private Normal() {}

  static double logDensity(double offset, double sigma) {
    double z = offset / sigma;
    return -z * z / 2 - Math.log(sigma) - LOG_ROOT_TWO_PI;
  }
}
