package org.ptabench.core.internal.integrals;

import java.util.Arrays;
import org.ptabench.core.internal.lanes.Lanes;

/**
 * In each lane, what a wave s adds to ln L: −⟨r, s⟩ − ½⟨s, s⟩, which in the pulsar's phase is
 * constant + a cos χ + b sin χ + c cos 2χ + d sin 2χ.
 */
public final class Harmonics {
  public final double[] constant = new double[Lanes.COUNT];
  public final double[] a = new double[Lanes.COUNT];
  public final double[] b = new double[Lanes.COUNT];
  public final double[] c = new double[Lanes.COUNT];
  public final double[] d = new double[Lanes.COUNT];

  /** A bound on ⟨s, s⟩ at any χ. */
  public final double[] power = new double[Lanes.COUNT];

  /** The Earth term is x cos + y sin. */
  public final double[] x = new double[Lanes.COUNT];

  public final double[] y = new double[Lanes.COUNT];

  /** The pulsar term's amplitude relative to the Earth term's. */
  public final double[] ratio = new double[Lanes.COUNT];

  /** The pulsar term's frequency, where that is its own. */
  public final double[] pulsarOmega = new double[Lanes.COUNT];

  public Harmonics() {
    Arrays.fill(ratio, 1);
  }

  /** Folds a known χ into the constant. */
  public void fixPhase(int lane, double chi) {
    fixPhase(lane, Math.cos(chi), Math.sin(chi));
  }

  /** The same from its cosine and sine. */
  public void fixPhase(int lane, double cos, double sin) {
    constant[lane] +=
        a[lane] * cos + b[lane] * sin + c[lane] * (cos * cos - sin * sin) + d[lane] * 2 * sin * cos;
    clearPhase(lane);
  }

  public void clearPhase(int lane) {
    a[lane] = 0;
    b[lane] = 0;
    c[lane] = 0;
    d[lane] = 0;
  }
}
