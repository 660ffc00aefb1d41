package org.ptabench.core.wave;

import org.ptabench.core.internal.Require;

/**
 * A circular binary.
 *
 * @param omega Ω, the wave's angular frequency at Earth at t = 0, rad/s
 * @param phi0 Φ0, its phase then
 * @param psi ψ, the polarisation angle
 * @param iota ι, the orbit's inclination
 * @param delta δ, the declination
 * @param alpha α, the right ascension
 * @param h0 the strain amplitude
 * @param chirpMass in solar masses; only the evolving models read it
 */
public record Source(
    double omega,
    double phi0,
    double psi,
    double iota,
    double delta,
    double alpha,
    double h0,
    double chirpMass) {

  /** The source of the paper's Table 1, with the chirp mass of its Appendix A. */
  public static final Source TABLE_1 = new Source(5e-7, 0.2, 2.5, 1, 1, 1, 5e-15, 1e8);

  public Source {
    Require.positive("omega", omega);
    Require.finite("phi0", phi0);
    Require.finite("psi", psi);
    Require.finite("iota", iota);
    Require.finite("delta", delta);
    Require.finite("alpha", alpha);
    Require.notNegative("h0", h0);
    Require.notNegative("chirp_mass", chirpMass);
  }
}
