package org.ptabench.core.collapsed;

import static org.ptabench.core.collapsed.Overlaps.AT_00;
import static org.ptabench.core.collapsed.Overlaps.AT_01;
import static org.ptabench.core.collapsed.Overlaps.AT_10;
import static org.ptabench.core.collapsed.Overlaps.AT_11;
import static org.ptabench.core.collapsed.Overlaps.CC;
import static org.ptabench.core.collapsed.Overlaps.CS;
import static org.ptabench.core.collapsed.Overlaps.RC;
import static org.ptabench.core.collapsed.Overlaps.RS;
import static org.ptabench.core.collapsed.Overlaps.SS;

import org.ptabench.core.internal.lanes.Lanes;

/**
 * In each lane, what a wave s adds to ln L: −⟨r, s⟩ − ½⟨s, s⟩, which in the pulsar's phase is
 * constant + a cos χ + b sin χ + c cos 2χ + d sin 2χ.
 */
final class Harmonics {
  final double[] constant = new double[Lanes.COUNT];
  final double[] a = new double[Lanes.COUNT];
  final double[] b = new double[Lanes.COUNT];
  final double[] c = new double[Lanes.COUNT];
  final double[] d = new double[Lanes.COUNT];

  /** A bound on ⟨s, s⟩ at any χ. */
  final double[] power = new double[Lanes.COUNT];

  /** The Earth term is x cos + y sin. */
  final double[] x = new double[Lanes.COUNT];

  final double[] y = new double[Lanes.COUNT];

  /** The pulsar term's amplitude relative to the Earth term's. */
  final double[] ratio = new double[Lanes.COUNT];

  /** The pulsar term's frequency, where that is its own. */
  final double[] farOmega = new double[Lanes.COUNT];

  void setEarthTerm(double[] earth) {
    for (int i = 0; i < Lanes.COUNT; i++) {
      double square =
          x[i] * (x[i] * earth[CC + i] + 2 * y[i] * earth[CS + i]) + y[i] * y[i] * earth[SS + i];
      constant[i] = -x[i] * earth[RC + i] - y[i] * earth[RS + i] - square / 2;
      power[i] = square;
    }
  }

  /**
   * Adds the pulsar term −(u cos χ − v sin χ) cos − (v cos χ + u sin χ) sin, with (u, v) = ratio
   * (x, y).
   *
   * @param cross the products of the Earth term's pair with the pulsar term's
   */
  void addPulsarTerm(double[] far, double[] cross) {
    for (int i = 0; i < Lanes.COUNT; i++) {
      double u = ratio[i] * x[i];
      double v = ratio[i] * y[i];
      double withCos = far[RC + i] + x[i] * cross[AT_00 + i] + y[i] * cross[AT_10 + i];
      double withSin = far[RS + i] + x[i] * cross[AT_01 + i] + y[i] * cross[AT_11 + i];
      double spread = (far[CC + i] - far[SS + i]) / 2;
      double meanSquare = (u * u + v * v) * (far[CC + i] + far[SS + i]) / 2;
      a[i] = u * withCos + v * withSin;
      b[i] = u * withSin - v * withCos;
      c[i] = (v * v - u * u) * spread / 2 - u * v * far[CS + i];
      d[i] = (v * v - u * u) * far[CS + i] / 2 + u * v * spread;
      constant[i] -= meanSquare / 2;
      power[i] = 2 * power[i] + 4 * meanSquare;
    }
  }

  /** Folds a known χ into the constant. */
  void fixPhase(int lane, double chi) {
    double cos = Math.cos(chi);
    double sin = Math.sin(chi);
    constant[lane] +=
        a[lane] * cos + b[lane] * sin + c[lane] * (cos * cos - sin * sin) + d[lane] * 2 * sin * cos;
    clearPhase(lane);
  }

  void clearPhase(int lane) {
    a[lane] = 0;
    b[lane] = 0;
    c[lane] = 0;
    d[lane] = 0;
  }
}
