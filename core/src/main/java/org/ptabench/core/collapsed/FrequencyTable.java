package org.ptabench.core.collapsed;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Smooth functions of frequency, interpolated in cells that are filled when first visited. With
 * times counted from the middle of a span T, the fastest of them turns by 5 radians across a cell,
 * and 16 nodes follow it to 1e-12.
 */
final class FrequencyTable {
  static final int NODES = 16;

  /** The width of a cell, times T. */
  static final double CELL = 5;

  /** Frequencies beyond this many cells are computed directly. */
  static final int CELLS = 1 << 13;

  private static final Chebyshev GRID = new Chebyshev(NODES);

  /** Its field is final, so a thread that sees a cell sees it filled. */
  private static final class Cell {
    final double[] rows;

    Cell(double[] rows) {
      this.rows = rows;
    }
  }

  /** Read without a lock: at worst two threads fill one cell, with the same values. */
  private @Nullable Cell[] cells = new Cell[0];

  /** Computes the functions at one frequency. */
  interface Exact {
    void at(double omega, double[] out);
  }

  /** A frequency, with its cell and its weights there. One serves every table of a dataset. */
  static final class Place {
    private final double width;
    private final double[] weights = new double[NODES];
    private double omega;
    private int cell;

    Place(double span) {
      width = CELL / span;
    }

    void moveTo(double frequency) {
      omega = frequency;
      double position = frequency / width;
      cell = (int) position;
      GRID.weights(position - cell, weights);
    }
  }

  void read(Place place, Exact exact, double[] out) {
    if (place.cell >= CELLS) {
      exact.at(place.omega, out);
      return;
    }
    @Nullable Cell[] known = cells;
    Cell cell = place.cell < known.length ? known[place.cell] : null;
    Kernels.best()
        .combine((cell == null ? fill(place, exact, out) : cell).rows, place.weights, out);
  }

  private Cell fill(Place place, Exact exact, double[] values) {
    double[] rows = new double[NODES * values.length];
    for (int node = 0; node < NODES; node++) {
      exact.at((place.cell + GRID.nodes[node]) * place.width, values);
      System.arraycopy(values, 0, rows, node * values.length, values.length);
    }
    Cell cell = new Cell(rows);
    synchronized (this) {
      if (place.cell >= cells.length) {
        cells = Arrays.copyOf(cells, 2 * place.cell + 1);
      }
      cells[place.cell] = cell;
    }
    return cell;
  }
}
