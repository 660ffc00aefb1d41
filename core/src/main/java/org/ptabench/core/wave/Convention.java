package org.ptabench.core.wave;

import java.util.Locale;

/** How the two polarisations P and C make an amplitude A, and the constants that go with that. */
public enum Convention {
  /** A = P, and a kiloparsec is 1e11 light seconds: what the paper's numbers come from. */
  PUBLISHED,
  /** A = P + C: the paper's equations as written. */
  PRINTED,
  /** A = P − iC, the orbit at half the wave's frequency, and an amplitude that grows as Ω^(2/3). */
  PHYSICAL;

  private static final double SOLAR_MASS_SECONDS = 4.925490947641267e-6;

  /** The light travel time over a kiloparsec. */
  public double kiloparsecSeconds() {
    return this == PUBLISHED ? 1e11 : 3.085677581491367e19 / 299_792_458;
  }

  /** (256/5) Mc^(5/3) w^(8/3): the inverse of the time to merger from a wave frequency Ω. */
  public double chirpRate(double chirpMass, double omega) {
    double w = this == PHYSICAL ? omega / 2 : omega;
    return 256.0 / 5 * Math.pow(chirpMass * SOLAR_MASS_SECONDS * w, 5.0 / 3) * w;
  }

  /** The name in files and on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
