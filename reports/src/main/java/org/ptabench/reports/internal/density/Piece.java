package org.ptabench.reports.internal.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A rectangle of a lattice of counts: columns left…right and rows bottom…top, ends included. */
record Piece(int left, int right, int bottom, int top, Moments moments) {
  private static final int LEAST_DRAWS = 25;
  // In nats a draw. Halving a Gaussian loses 0.19, and halving a uniform square gains nothing.
  private static final double LEAST_GAIN = 0.04;
  // In nats, against cuts that fit only noise.
  private static final double COST_OF_A_CUT = 10;

  /**
   * Cuts counts[row][column] for as long as two Gaussians fit better than one, so that separate
   * modes, and the bends of a ridge, each have their own covariance.
   */
  static List<Piece> cut(int[][] counts) {
    List<Piece> pieces = new ArrayList<>();
    cut(counts, 0, counts[0].length - 1, 0, counts.length - 1, pieces);
    return pieces;
  }

  private static void cut(
      int[][] counts, int left, int right, int bottom, int top, List<Piece> pieces) {
    Moments whole = new Moments();
    Moments[] columns = empty(right - left + 1);
    Moments[] rows = empty(top - bottom + 1);
    for (int row = bottom; row <= top; row++) {
      for (int column = left; column <= right; column++) {
        if (counts[row][column] > 0) {
          columns[column - left].add(column, row, counts[row][column]);
          rows[row - bottom].add(column, row, counts[row][column]);
        }
      }
      whole.add(rows[row - bottom], 1);
    }
    Cut vertical = best(columns, whole);
    Cut horizontal = best(rows, whole);
    if (Math.max(vertical.gain, horizontal.gain) > COST_OF_A_CUT + LEAST_GAIN * whole.count()) {
      if (vertical.gain > horizontal.gain) {
        cut(counts, left, left + vertical.after, bottom, top, pieces);
        cut(counts, left + vertical.after + 1, right, bottom, top, pieces);
      } else {
        cut(counts, left, right, bottom, bottom + horizontal.after, pieces);
        cut(counts, left, right, bottom + horizontal.after + 1, top, pieces);
      }
    } else if (whole.count() > 0) {
      pieces.add(new Piece(left, right, bottom, top, whole));
    }
  }

  private record Cut(int after, double gain) {}

  private static Cut best(Moments[] strips, Moments whole) {
    Moments before = new Moments();
    Moments beyond = new Moments();
    beyond.add(whole, 1);
    Cut best = new Cut(0, 0);
    for (int i = 0; i < strips.length; i++) {
      before.add(strips[i], 1);
      beyond.add(strips[i], -1);
      if (Math.min(before.count(), beyond.count()) >= LEAST_DRAWS) {
        double gain = before.score() + beyond.score() - whole.score();
        best = gain > best.gain ? new Cut(i, gain) : best;
      }
    }
    return best;
  }

  private static Moments[] empty(int length) {
    Moments[] strips = new Moments[length];
    Arrays.setAll(strips, i -> new Moments());
    return strips;
  }
}
