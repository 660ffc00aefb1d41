package org.ptabench.samplers;

/**
 * A way to learn how a target's ln L lies against a range, for less than it costs to find ln L.
 * Nested sampling, for one, asks of most points only whether they lie inside a contour.
 */
@FunctionalInterface
public interface Screen {
  /**
   * ln L if it lies from {@code low} to {@code high}, and otherwise any value on the same side of
   * that range.
   */
  double logLikelihood(double[] unit, double low, double high);
}
