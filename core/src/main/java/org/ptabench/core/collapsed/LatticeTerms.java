package org.ptabench.core.collapsed;

import java.util.Arrays;
import org.ptabench.core.internal.integrals.Lattice;
import org.ptabench.core.internal.integrals.OverlapGrid;

/**
 * A whitened pulsar's overlaps as Fourier series, where its epochs lie on a lattice. Let W take a
 * redshift to its whitened shift in frequency. The residuals' series is Wᵀ r. The other two are the
 * sums of WᵀW, less its part along the trend, over each diagonal and each antidiagonal.
 */
final class LatticeTerms {
  private final WhitenedPulsar one;
  private final int[] slots;

  // The trend's basis, taken back through the filter.
  private final double[] first;
  private final double[] second;

  private final double[] difference;
  private final double[] sum;

  /** How much of the redshift at each earlier epoch is left in the filter's prediction. */
  private final double[] carried;

  private LatticeTerms(WhitenedPulsar one, Lattice lattice) {
    this.one = one;
    slots = Arrays.stream(one.data.time).mapToInt(lattice::slot).toArray();
    first = transposed(one.basis[0]);
    second = transposed(one.basis[1]);
    difference = new double[lattice.steps() + 1];
    sum = new double[2 * lattice.steps() + 1];
    carried = new double[slots.length];
  }

  static OverlapGrid.Terms of(WhitenedPulsar one, Lattice lattice) {
    return new LatticeTerms(one, lattice).terms();
  }

  private OverlapGrid.Terms terms() {
    double[] pull = transposed(one.residual);
    double[] residual = new double[difference.length];
    double[] later = laterWeights();
    for (int k = 0; k < slots.length; k++) {
      residual[slots[k]] += pull[k];
      addRow(k, later[k]);
    }
    return new OverlapGrid.Terms(residual, difference, sum);
  }

  /** Adds one row's entries up to the diagonal, and their mirror images. */
  private void addRow(int k, double later) {
    double spin = one.data.spin[k];
    double keep = one.keep[k];
    double gain = one.gain[k];
    double own = one.scale[k] * one.scale[k];
    double link = spin * (keep * gain * later - own);
    double a = first[k];
    double b = second[k];
    int slot = slots[k];
    for (int j = 0; j < k; j++) {
      double both = 2 * (carried[j] * link - first[j] * a - second[j] * b);
      difference[slot - slots[j]] += both;
      sum[slot + slots[j]] += both;
      carried[j] *= keep;
    }
    double diagonal = spin * spin * (own + gain * gain * later) - a * a - b * b;
    difference[0] += diagonal;
    sum[2 * slot] += diagonal;
    carried[k] = spin * gain;
  }

  /**
   * For each epoch, the square of all the output that a unit prediction for the next would cause.
   */
  private double[] laterWeights() {
    double[] later = new double[slots.length];
    for (int k = slots.length - 1; k > 0; k--) {
      later[k - 1] = one.scale[k] * one.scale[k] + one.keep[k] * one.keep[k] * later[k];
    }
    return later;
  }

  /** Wᵀ times a whitened series: the filter, run backwards. */
  private double[] transposed(double[] whitened) {
    double[] out = new double[slots.length];
    double later = 0;
    for (int k = slots.length - 1; k >= 0; k--) {
      double own = one.scale[k] * whitened[k];
      out[k] = one.data.spin[k] * (own - one.gain[k] * later);
      later = own + one.keep[k] * later;
    }
    return out;
  }
}
