package org.ptabench.core.collapsed;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.internal.integrals.FrequencyTable;
import org.ptabench.core.internal.integrals.Lattice;
import org.ptabench.core.internal.integrals.OverlapGrid;
import org.ptabench.core.internal.integrals.Span;

/** Up to eight whitened pulsars in lanes: different pulsars, or one pulsar at different σ. */
final class Block {
  /** A grid costs the square of the number of steps, and beyond this a table costs less. */
  private static final int MOST_STEPS = 6000;

  final List<WhitenedPulsar> whitened;

  /** The number of lanes in use. */
  final int size;

  /** Each lane's pulsar, by its place in the dataset. */
  final int[] pulsars;

  /** The epochs, if every lane has the same. */
  final double @Nullable [] commonTime;

  final boolean hasFixedPhase;

  /** The overlaps against frequency, for a term that does not sweep. */
  final FrequencyTable table;

  /** The same with the trend's overlaps, which only a draw of the pulsars' parameters needs. */
  final FrequencyTable wholeTable = new FrequencyTable();

  /** The ΩT from which a {@link #grid} is as good as the table. */
  final double gridFrom;

  /** Whether it is read at frequencies throughout the prior. */
  private final boolean scanned;

  private @Nullable Gridded gridded;
  private @Nullable EpochRows epochs;
  private @Nullable SingleRows singles;

  Block(List<WhitenedPulsar> whitened) {
    this.whitened = List.copyOf(whitened);
    size = whitened.size();
    pulsars = whitened.stream().mapToInt(c -> c.data.pulsar).toArray();
    double[] time = whitened.get(0).data.time;
    commonTime = whitened.stream().allMatch(c -> c.data.time == time) ? time : null;
    // Informed coordinates and the checks scan a whole array over frequency, and no single pulsar.
    scanned = pulsars[0] != pulsars[size - 1];
    table = new FrequencyTable(scanned);
    gridFrom = scanned ? gridFrom(whitened) : Double.POSITIVE_INFINITY;
    hasFixedPhase = whitened.stream().anyMatch(c -> c.data.prior.chi().isPresent());
  }

  /**
   * A grid's rounding is a share of its largest values, and would swamp the least. The trend takes
   * up a wave of under two cells, and timing noise one with ΩT below the sum of the filter's gains.
   */
  private static double gridFrom(List<WhitenedPulsar> whitened) {
    double corner =
        whitened.stream().mapToDouble(one -> StatUtils.sum(one.gain)).max().orElseThrow();
    return FrequencyTable.CELL
        * Math.min(FrequencyTable.LOW_CELLS, 2 + Math.floor(corner / FrequencyTable.CELL));
  }

  private record Gridded(Optional<OverlapGrid> grid) {}

  /**
   * What stands in for the table of a scanned block whose epochs lie on a lattice. Threads may race
   * to make it.
   */
  Optional<OverlapGrid> grid(Span span) {
    Gridded known = gridded;
    if (known == null) {
      known = new Gridded(scanned ? lattice(span).map(this::gridOn) : Optional.empty());
      gridded = known;
    }
    return known.grid;
  }

  private Optional<Lattice> lattice(Span span) {
    return Lattice.of(span, whitened.stream().map(one -> one.data.time).toList(), MOST_STEPS);
  }

  private OverlapGrid gridOn(Lattice lattice) {
    return new OverlapGrid(
        lattice, whitened.stream().map(one -> LatticeTerms.of(one, lattice)).toList());
  }

  /** Made when first filtered. Its fields are final, so threads may race to make it. */
  EpochRows epochs() {
    EpochRows known = epochs;
    if (known == null) {
      known = new EpochRows(whitened);
      epochs = known;
    }
    return known;
  }

  /** The same in single precision. */
  SingleRows singles() {
    SingleRows known = singles;
    if (known == null) {
      known = new SingleRows(whitened);
      singles = known;
    }
    return known;
  }
}
