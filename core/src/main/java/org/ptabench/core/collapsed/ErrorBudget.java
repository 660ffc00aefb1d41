package org.ptabench.core.collapsed;

import java.util.Arrays;

/**
 * One pulsar's share of the error in ln L that using one σ may cost.
 *
 * @param harmless the ⟨s, s⟩ up to which its typical σ surely stays within that
 * @param harmlessAtZero the same for σ = 0
 */
record ErrorBudget(double error, double harmless, double harmlessAtZero) {
  /** For the whole array. */
  private static final double TOLERANCE = 0.005;

  /** And, as a share of a pulsar's misfit, what it may cost besides. */
  private static final double RELATIVE_TOLERANCE = 5e-9;

  /** Half the tolerance is shared evenly, and half goes to the noisiest pulsars. */
  static ErrorBudget[] share(NoisePosterior[] noises) {
    double total =
        Arrays.stream(noises).mapToDouble(m -> m.bound.visibility).sum() + Double.MIN_NORMAL;
    return Arrays.stream(noises)
        .map(m -> of(m.bound, TOLERANCE / 2 * (1.0 / noises.length + m.bound.visibility / total)))
        .toArray(ErrorBudget[]::new);
  }

  private static ErrorBudget of(NoiseBound bound, double error) {
    return new ErrorBudget(
        error, bound.harmlessPower(error, false), bound.harmlessPower(error, true));
  }

  /**
   * Where the wave adds a value to ln L. A good fit is what the posterior is made of, so its budget
   * grows only so far.
   */
  double at(double value) {
    return error
        + (value < 0
            ? -RELATIVE_TOLERANCE * value
            : Math.min(3 * error, RELATIVE_TOLERANCE * value));
  }
}
