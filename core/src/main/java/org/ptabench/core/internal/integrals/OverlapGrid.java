package org.ptabench.core.internal.integrals;

import java.util.List;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.ptabench.core.internal.lanes.Lanes;

/**
 * The essential {@link Overlaps} at any frequency, for epochs on a {@link Lattice}. Each is then a
 * Fourier series in x = Ω × spacing. A fast Fourier transform gives it on a fine grid from 0 to π,
 * and a B-spline carries it between the grid's points (Dutt and Rokhlin 1993).
 */
public final class OverlapGrid {
  /** The spline's order, which is the number of grid points that a reading takes. */
  static final int TAPS = FrequencyTable.NODES;

  /** The fastest term turns once in so many points or more, and is then good to 5^−16. */
  private static final int OVERSAMPLING = 6;

  private final Lattice lattice;

  /** The number of points in a whole turn of x. */
  private final int size;

  /** The spline's coefficients, a row for each point from −TAPS / 2 on. */
  private final double[] rows;

  /**
   * One lane's series, for a lattice of N steps.
   *
   * @param residual RC + i RS = Σ residual[k] e^(ix (k − N / 2))
   * @param difference CC + SS = Σ difference[k] cos xk
   * @param sum CC − SS + 2i CS = Σ sum[k] e^(ix (k − N))
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Terms(double[] residual, double[] difference, double[] sum) {}

  public OverlapGrid(Lattice lattice, List<Terms> lanes) {
    this.lattice = lattice;
    int steps = lattice.steps();
    size = Math.max(2 * TAPS, 2 * Integer.highestOneBit(OVERSAMPLING * steps - 1));
    rows = new double[(size / 2 + TAPS + 1) * Overlaps.ESSENTIAL];
    Transform residual = new Transform(size, steps + 1, steps / 2.0);
    Transform difference = new Transform(size, steps + 1, 0);
    Transform sum = new Transform(size, 2 * steps + 1, steps);
    for (int lane = 0; lane < lanes.size(); lane += 2) {
      Terms one = lanes.get(lane);
      Terms other = lanes.get(Math.min(lane + 1, lanes.size() - 1));
      residual.run(one.residual, other.residual);
      difference.run(one.difference, other.difference);
      sum.run(one.sum, other.sum);
      for (int which = 0; which < 2 && lane + which < lanes.size(); which++) {
        store(lane + which, which, residual, difference, sum);
      }
    }
  }

  private void store(int lane, int which, Transform residual, Transform difference, Transform sum) {
    for (int row = 0; row < residual.cos.length; row++) {
      int at = row * Overlaps.ESSENTIAL + lane;
      rows[at + Overlaps.RC] = residual.real[which][row];
      rows[at + Overlaps.RS] = residual.imaginary[which][row];
      rows[at + Overlaps.CC] = (difference.real[which][row] + sum.real[which][row]) / 2;
      rows[at + Overlaps.SS] = (difference.real[which][row] - sum.real[which][row]) / 2;
      rows[at + Overlaps.CS] = sum.imaginary[which][row] / 2;
    }
  }

  /** From two series Σ a[k] e^(ix (k − centre)) to the coefficients of their splines, by row. */
  private static final class Transform {
    final double[][] real;
    final double[][] imaginary;

    private final int size;

    /** For each term, one over the spline's own Fourier transform. */
    private final double[] boost;

    /** For each row, e^(ix centre). */
    private final double[] cos;

    private final double[] sin;

    Transform(int size, int terms, double centre) {
      this.size = size;
      boost = new double[terms];
      for (int k = 0; k < terms; k++) {
        double angle = Math.PI * (k - centre) / size;
        boost[k] = angle == 0 ? 1 : Math.pow(angle / Math.sin(angle), TAPS);
      }
      cos = new double[size / 2 + TAPS + 1];
      sin = new double[cos.length];
      real = new double[2][cos.length];
      imaginary = new double[2][cos.length];
      for (int row = 0; row < cos.length; row++) {
        double angle = 2 * Math.PI * ((row - TAPS / 2) * centre % size) / size;
        cos[row] = Math.cos(angle);
        sin[row] = Math.sin(angle);
      }
    }

    /**
     * Both are real, so one complex transform serves. Each goes in at a size near 1, or the
     * larger's rounding would swamp the other.
     */
    void run(double[] one, double[] other) {
      double[][] values = new double[2][size];
      double first = boosted(one, values[0]) / 2;
      double second = boosted(other, values[1]) / 2;
      FastFourierTransformer.transformInPlace(
          values, DftNormalization.STANDARD, TransformType.FORWARD);
      double[] re = values[0];
      double[] im = values[1];
      for (int row = 0; row < cos.length; row++) {
        int point = (row - TAPS / 2) & (size - 1);
        int mirror = -point & (size - 1);
        // The library's transform has e^(−ixk), so its result is conjugated.
        turn(0, row, first * (re[point] + re[mirror]), first * (im[mirror] - im[point]));
        turn(1, row, second * (im[point] + im[mirror]), second * (re[point] - re[mirror]));
      }
    }

    /** Returns the size that was divided out. */
    private double boosted(double[] series, double[] out) {
      double largest = Double.MIN_NORMAL;
      for (double term : series) {
        largest = Math.abs(term) > largest ? Math.abs(term) : largest;
      }
      for (int k = 0; k < series.length; k++) {
        out[k] = series[k] / largest * boost[k];
      }
      return largest;
    }

    /** Stores a value, with its phase counted from the centre. */
    private void turn(int which, int row, double re, double im) {
      real[which][row] = re * cos[row] + im * sin[row];
      imaginary[which][row] = im * cos[row] - re * sin[row];
    }
  }

  /** One thread's means of reading grids. */
  public static final class Reader {
    /** The spline's pieces are polynomials, which one cell of a table holds exactly. */
    private static final FrequencyTable SPLINE = new FrequencyTable();

    private final FrequencyTable.Reader<FrequencyTable> spline =
        new FrequencyTable.Reader<>(new Span(0, FrequencyTable.CELL, 0), TAPS, Reader::splines);

    private final double[] weights = new double[TAPS];

    // An array's blocks are read one after another, at the same place.
    private double omega = Double.NaN;
    private int steps;
    private int first;
    private double mirror;
    private double parity;

    /** Fills the start of {@code out}. All grids must have the same span. */
    public void read(OverlapGrid grid, double omega, double[] out) {
      if (omega != this.omega || grid.lattice.steps() != steps) {
        locate(grid, omega);
      }
      Kernels.best().interpolate(grid.rows, first * Overlaps.ESSENTIAL, weights, out);
      for (int lane = 0; lane < Lanes.COUNT && (parity < 0 || mirror < 0); lane++) {
        out[Overlaps.RC + lane] *= parity;
        out[Overlaps.RS + lane] *= parity * mirror;
        out[Overlaps.CS + lane] *= mirror;
      }
    }

    /**
     * Folds x into 0 to π. A mirror negates the sines, and each whole turn moves the phase at the
     * middle by π × steps.
     */
    private void locate(OverlapGrid grid, double omega) {
      this.omega = omega;
      steps = grid.lattice.steps();
      double turns = omega * grid.lattice.spacing() / (2 * Math.PI);
      double whole = Math.rint(turns);
      mirror = turns < whole ? -1 : 1;
      parity = (whole * steps) % 2 == 0 ? 1 : -1;
      double position = Math.abs(turns - whole) * grid.size;
      first = (int) position + 1;
      spline.read(SPLINE, SPLINE, position - (int) position, weights);
    }

    /** The weights at places between two points, by the recursion of Cox and de Boor. */
    private static void splines(FrequencyTable unused, double[] places, double[][] rows) {
      for (int i = 0; i < places.length; i++) {
        double[] b = rows[i];
        b[0] = 1;
        for (int degree = 1; degree < TAPS; degree++) {
          for (int j = degree; j >= 0; j--) {
            double rising = j == 0 ? 0 : (places[i] + degree - j) * b[j - 1];
            b[j] = (rising + (j + 1 - places[i]) * b[j]) / degree;
          }
        }
      }
    }
  }
}
