package org.ptabench.core.internal.integrals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Even steps across a span, on which some epochs lie. There may be gaps.
 *
 * @param steps the number of steps from the span's start to its end
 */
public record Lattice(Span span, int steps) {
  /**
   * The lattice of at most so many steps that holds every epoch to within rounding, if one does.
   */
  public static Optional<Lattice> of(Span span, List<double[]> epochs, int mostSteps) {
    double least = span.length();
    for (double[] times : epochs) {
      for (int k = 1; k < times.length; k++) {
        double gap = times[k] - times[k - 1];
        least = gap > 0 && gap < least ? gap : least;
      }
    }
    return Optional.of(new Lattice(span, (int) Math.rint(span.length() / least)))
        .filter(lattice -> lattice.steps <= mostSteps)
        .filter(
            lattice ->
                epochs.stream()
                    .distinct()
                    .flatMapToDouble(Arrays::stream)
                    .allMatch(lattice::holds));
  }

  /** The length of a step. */
  public double spacing() {
    return span.length() / steps;
  }

  /** The number of steps from the start to a time. */
  public int slot(double time) {
    return (int) Math.rint((time - span.middle()) / spacing() + steps / 2.0);
  }

  private boolean holds(double time) {
    double nearest = span.middle() + (slot(time) - steps / 2.0) * spacing();
    return Math.abs(time - nearest) <= 1e-15 * span.length();
  }
}
