package org.ptabench.core.collapsed;

import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.internal.lanes.Oscillator;

/**
 * All that the likelihood needs to know of the data: in each lane, the whitened products of one
 * term's cosine c and sine s with the residuals r and with each other, after the trend is removed.
 */
final class Overlaps {
  static final int RC = 0;
  static final int RS = Lanes.COUNT;
  static final int CC = 2 * Lanes.COUNT;
  static final int CS = 3 * Lanes.COUNT;
  static final int SS = 4 * Lanes.COUNT;
  static final int SIZE = 5 * Lanes.COUNT;

  /** Where the products of two pairs lie, first pair's index first. */
  static final int AT_00 = 0;

  static final int AT_01 = Lanes.COUNT;
  static final int AT_10 = 2 * Lanes.COUNT;
  static final int AT_11 = 3 * Lanes.COUNT;
  static final int PAIRS = 4 * Lanes.COUNT;

  final double[] values = new double[SIZE];

  /** The products of the trend's basis with (c, s). */
  final double[] trend = new double[PAIRS];

  private final double[] scratch = new double[PAIRS];

  /** Walks a block's epochs for a tuned oscillator, which is left holding the whitened term. */
  void walk(Block block, Oscillator term) {
    int length = block.time.length;
    term.run(block.time);
    Kernels.best().whiten(block, term.cos, term.sin);
    Kernels.best().products(block.basis0, block.basis1, term.cos, term.sin, length, trend);
    Kernels.best().products(block.residual, block.residual, term.cos, term.sin, length, scratch);
    System.arraycopy(scratch, AT_00, values, RC, 2 * Lanes.COUNT);
    Kernels.best().products(term.cos, term.sin, term.cos, term.sin, length, scratch);
    removeTrend(this, scratch);
    setSquares(scratch);
  }

  /** Takes from the products of this term with another what the trend accounts for. */
  void removeTrend(Overlaps other, double[] products) {
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      for (int mine = 0; mine < 2; mine++) {
        for (int theirs = 0; theirs < 2; theirs++) {
          int a = mine * Lanes.COUNT + lane;
          int b = theirs * Lanes.COUNT + lane;
          products[mine * AT_10 + b] -=
              trend[a] * other.trend[b] + trend[AT_10 + a] * other.trend[AT_10 + b];
        }
      }
    }
  }

  /** Σ over lanes of ½ Dᵀ (G + 1 / v)⁻¹ D − ½ ln |1 + v G|, for amplitudes of variance v. */
  static double gaussianLogBayes(double[] values, double variance) {
    double sum = 0;
    double product = 1;
    for (int i = 0; i < Lanes.COUNT; i++) {
      double cc = 1 + variance * values[CC + i];
      double ss = 1 + variance * values[SS + i];
      double cs = variance * values[CS + i];
      double determinant = Math.max(1, cc * ss - cs * cs);
      double c = values[RC + i];
      double s = values[RS + i];
      sum += variance * (ss * c * c - 2 * cs * c * s + cc * s * s) / determinant;
      product *= Math.sqrt(determinant);
    }
    return sum / 2 - Math.log(product);
  }

  void setSquares(double[] products) {
    System.arraycopy(products, AT_00, values, CC, 2 * Lanes.COUNT);
    System.arraycopy(products, AT_11, values, SS, Lanes.COUNT);
  }

  /** The products of this term with itself, as pairs. */
  void getSquares(double[] products) {
    System.arraycopy(values, CC, products, AT_00, 2 * Lanes.COUNT);
    System.arraycopy(values, CS, products, AT_10, 2 * Lanes.COUNT);
  }
}
