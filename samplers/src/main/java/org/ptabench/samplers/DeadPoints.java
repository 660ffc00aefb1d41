package org.ptabench.samplers;

/**
 * The record of a nested run, from which programs such as anesthetic can rebuild it: every point in
 * order of death, the last live points included, with the contour inside which it was born.
 */
public final class DeadPoints {
  private final Draws draws;
  private final double[] births;

  /** Pairs each draw with the ln L of its birth contour, −∞ for a draw from the whole prior. */
  public DeadPoints(Draws draws, double[] birthLogLikelihoods) {
    if (birthLogLikelihoods.length != draws.size()) {
      throw new IllegalArgumentException("each dead point needs one birth contour");
    }
    this.draws = draws;
    this.births = birthLogLikelihoods.clone();
  }

  public Draws draws() {
    return draws;
  }

  public double birthLogLikelihood(int draw) {
    return births[draw];
  }
}
