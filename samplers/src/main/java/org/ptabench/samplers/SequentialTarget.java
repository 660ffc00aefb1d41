package org.ptabench.samplers;

/** A target whose data arrive in steps, so that a filter can follow the posterior as it forms. */
public interface SequentialTarget extends Target {
  /** The number of steps in the whole data, at least 1. */
  int steps();

  /**
   * ln L of the first {@code steps} steps, from 1 to {@link #steps()}. A point that some step rules
   * out must stay ruled out.
   */
  double logLikelihood(double[] unit, int steps);

  /**
   * The coordinates in which to move particles after so many steps. Those that suit all the data
   * can be hopeless for their start.
   */
  default Frame frame(int steps) {
    return Frame.OWN;
  }

  @Override
  default double logLikelihood(double[] unit) {
    return logLikelihood(unit, steps());
  }
}
