package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.internal.lanes.Lanes;

/**
 * Smooth functions of frequency, interpolated in cells that are filled when first visited. With
 * times counted from the middle of a span T, the fastest of them turns by 5 radians across a cell,
 * and 16 nodes follow it to 1e-12.
 */
final class FrequencyTable {
  static final int NODES = 2 * Lanes.COUNT;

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

  /** Computes the functions of some subject, in a row for each of eight frequencies. */
  interface Exact<T> {
    void fill(T subject, double[] omegas, double[][] rows);
  }

  /** One thread's means of reading tables of one kind, at one frequency at a time. */
  static final class Reader<T> {
    private final double cellWidth;
    private final int functions;
    private final Exact<T> exact;
    private final double[] weights = new double[NODES];
    private double omega = Double.NaN;
    private int cell;

    Reader(Span span, int functions, Exact<T> exact) {
      cellWidth = CELL / span.length();
      this.functions = functions;
      this.exact = exact;
    }

    /** Fills the start of {@code out}. */
    void read(FrequencyTable table, T subject, double frequency, double[] out) {
      if (frequency != omega) {
        omega = frequency;
        double position = frequency / cellWidth;
        cell = (int) position;
        GRID.weights(position - cell, weights);
      }
      if (cell >= CELLS) {
        System.arraycopy(rows(subject, node -> frequency)[0], 0, out, 0, functions);
        return;
      }
      @Nullable Cell[] known = table.cells;
      Cell found = cell < known.length ? known[cell] : null;
      Kernels.best()
          .combine((found != null ? found : table.store(cell, fill(subject))).rows, weights, out);
    }

    private Cell fill(T subject) {
      double[] all = new double[NODES * functions];
      for (int first = 0; first < NODES; first += Lanes.COUNT) {
        int offset = first;
        double[][] rows = rows(subject, node -> (cell + GRID.nodes[offset + node]) * cellWidth);
        for (int row = 0; row < rows.length; row++) {
          System.arraycopy(rows[row], 0, all, (first + row) * functions, functions);
        }
      }
      return new Cell(all);
    }

    private double[][] rows(T subject, IntToDoubleFunction omegas) {
      double[][] rows = new double[Lanes.COUNT][functions];
      exact.fill(subject, IntStream.range(0, Lanes.COUNT).mapToDouble(omegas).toArray(), rows);
      return rows;
    }
  }

  private synchronized Cell store(int index, Cell cell) {
    if (index >= cells.length) {
      cells = Arrays.copyOf(cells, 2 * index + 1);
    }
    cells[index] = cell;
    return cell;
  }
}
