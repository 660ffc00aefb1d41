package org.ptabench.core.collapsed;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.ptabench.core.collapsed.FilteredWave.AE;
import static org.ptabench.core.collapsed.FilteredWave.BE;
import static org.ptabench.core.collapsed.FilteredWave.EC;
import static org.ptabench.core.collapsed.FilteredWave.EE;
import static org.ptabench.core.collapsed.FilteredWave.ES;
import static org.ptabench.core.collapsed.FilteredWave.RE;
import static org.ptabench.core.collapsed.FilteredWave.STATE_C;
import static org.ptabench.core.collapsed.FilteredWave.STATE_E;
import static org.ptabench.core.collapsed.FilteredWave.STATE_S;
import static org.ptabench.core.internal.integrals.Overlaps.AC;
import static org.ptabench.core.internal.integrals.Overlaps.AS;
import static org.ptabench.core.internal.integrals.Overlaps.BC;
import static org.ptabench.core.internal.integrals.Overlaps.BS;
import static org.ptabench.core.internal.integrals.Overlaps.CC;
import static org.ptabench.core.internal.integrals.Overlaps.CS;
import static org.ptabench.core.internal.integrals.Overlaps.RC;
import static org.ptabench.core.internal.integrals.Overlaps.RS;
import static org.ptabench.core.internal.integrals.Overlaps.SS;
import static org.ptabench.core.internal.lanes.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.ptabench.core.internal.integrals.Harmonics;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.internal.lanes.Oscillator;

/** {@link FilterKernels} on the Vector API. */
final class VectorFilterKernels extends FilterKernels {
  private VectorFilterKernels() {}

  /** Declared as the plain type, so that a JVM without the Vector API never loads this class. */
  static FilterKernels create() {
    return new VectorFilterKernels();
  }

  @Override
  void earthTerm(FilteredWave wave, Harmonics f, int from, int length) {
    for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
      DoubleVector x = fromArray(SPECIES, f.x, lane);
      DoubleVector y = fromArray(SPECIES, f.y, lane);
      for (int i = lane; i < length; i += Lanes.COUNT) {
        x.fma(
                fromArray(SPECIES, wave.earth.cos, from + i),
                y.mul(fromArray(SPECIES, wave.earth.sin, from + i)))
            .intoArray(wave.e, i);
      }
    }
  }

  @Override
  void whiten(FilteredWave wave, double[] rows, int from, int length) {
    double[] sums = wave.sums;
    for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
      DoubleVector stateE = fromArray(SPECIES, sums, STATE_E + lane);
      DoubleVector stateC = fromArray(SPECIES, sums, STATE_C + lane);
      DoubleVector stateS = fromArray(SPECIES, sums, STATE_S + lane);
      DoubleVector ee = fromArray(SPECIES, sums, EE + lane);
      DoubleVector ec = fromArray(SPECIES, sums, EC + lane);
      DoubleVector es = fromArray(SPECIES, sums, ES + lane);
      DoubleVector cc = fromArray(SPECIES, sums, CC + lane);
      DoubleVector cs = fromArray(SPECIES, sums, CS + lane);
      DoubleVector ss = fromArray(SPECIES, sums, SS + lane);
      for (int i = 0; i < length; i += Lanes.COUNT) {
        int at = from + lane + i * (EpochRows.ROW / Lanes.COUNT);
        DoubleVector scale = fromArray(SPECIES, rows, at + EpochRows.SCALE);
        DoubleVector keep = fromArray(SPECIES, rows, at + EpochRows.KEEP);
        DoubleVector gain = fromArray(SPECIES, rows, at + EpochRows.GAIN);
        DoubleVector raw = fromArray(SPECIES, wave.e, i + lane);
        DoubleVector e = scale.fma(raw, stateE);
        stateE = keep.fma(stateE, gain.mul(raw));
        raw = fromArray(SPECIES, wave.c, i + lane);
        DoubleVector c = scale.fma(raw, stateC);
        stateC = keep.fma(stateC, gain.mul(raw));
        raw = fromArray(SPECIES, wave.s, i + lane);
        DoubleVector s = scale.fma(raw, stateS);
        stateS = keep.fma(stateS, gain.mul(raw));
        e.intoArray(wave.e, i + lane);
        c.intoArray(wave.c, i + lane);
        s.intoArray(wave.s, i + lane);
        ee = e.fma(e, ee);
        ec = e.fma(c, ec);
        es = e.fma(s, es);
        cc = c.fma(c, cc);
        cs = c.fma(s, cs);
        ss = s.fma(s, ss);
      }
      stateE.intoArray(sums, STATE_E + lane);
      stateC.intoArray(sums, STATE_C + lane);
      stateS.intoArray(sums, STATE_S + lane);
      ee.intoArray(sums, EE + lane);
      ec.intoArray(sums, EC + lane);
      es.intoArray(sums, ES + lane);
      cc.intoArray(sums, CC + lane);
      cs.intoArray(sums, CS + lane);
      ss.intoArray(sums, SS + lane);
    }
  }

  @Override
  void project(FilteredWave wave, double[] rows, int from, int length) {
    double[] sums = wave.sums;
    for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
      DoubleVector re = fromArray(SPECIES, sums, RE + lane);
      DoubleVector rc = fromArray(SPECIES, sums, RC + lane);
      DoubleVector rs = fromArray(SPECIES, sums, RS + lane);
      DoubleVector ae = fromArray(SPECIES, sums, AE + lane);
      DoubleVector ac = fromArray(SPECIES, sums, AC + lane);
      DoubleVector as = fromArray(SPECIES, sums, AS + lane);
      DoubleVector be = fromArray(SPECIES, sums, BE + lane);
      DoubleVector bc = fromArray(SPECIES, sums, BC + lane);
      DoubleVector bs = fromArray(SPECIES, sums, BS + lane);
      for (int i = 0; i < length; i += Lanes.COUNT) {
        int at = from + lane + i * (EpochRows.ROW / Lanes.COUNT);
        DoubleVector e = fromArray(SPECIES, wave.e, i + lane);
        DoubleVector c = fromArray(SPECIES, wave.c, i + lane);
        DoubleVector s = fromArray(SPECIES, wave.s, i + lane);
        DoubleVector r = fromArray(SPECIES, rows, at + EpochRows.RESIDUAL);
        DoubleVector a = fromArray(SPECIES, rows, at + EpochRows.BASIS_A);
        DoubleVector b = fromArray(SPECIES, rows, at + EpochRows.BASIS_B);
        re = r.fma(e, re);
        rc = r.fma(c, rc);
        rs = r.fma(s, rs);
        ae = a.fma(e, ae);
        ac = a.fma(c, ac);
        as = a.fma(s, as);
        be = b.fma(e, be);
        bc = b.fma(c, bc);
        bs = b.fma(s, bs);
      }
      re.intoArray(sums, RE + lane);
      rc.intoArray(sums, RC + lane);
      rs.intoArray(sums, RS + lane);
      ae.intoArray(sums, AE + lane);
      ac.intoArray(sums, AC + lane);
      as.intoArray(sums, AS + lane);
      be.intoArray(sums, BE + lane);
      bc.intoArray(sums, BC + lane);
      bs.intoArray(sums, BS + lane);
    }
  }

  @Override
  void whitenFrequencies(WhitenedPulsar pulsar, Oscillator terms, double[] out) {
    for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
      DoubleVector zero = DoubleVector.zero(SPECIES);
      DoubleVector predictedCos = zero, predictedSin = zero;
      DoubleVector rc = zero,
          rs = zero,
          cc = zero,
          cs = zero,
          ss = zero,
          ac = zero,
          as = zero,
          bc = zero,
          bs = zero;
      for (int k = 0, i = lane; k < pulsar.scale.length; k++, i += Lanes.COUNT) {
        DoubleVector spin = broadcast(SPECIES, pulsar.data.spin[k]);
        DoubleVector scale = broadcast(SPECIES, pulsar.scale[k]);
        DoubleVector keep = broadcast(SPECIES, pulsar.keep[k]);
        DoubleVector gain = broadcast(SPECIES, pulsar.gain[k]);
        DoubleVector rawCos = fromArray(SPECIES, terms.cos, i).mul(spin);
        DoubleVector rawSin = fromArray(SPECIES, terms.sin, i).mul(spin);
        DoubleVector c = rawCos.sub(predictedCos).mul(scale);
        DoubleVector s = rawSin.sub(predictedSin).mul(scale);
        predictedCos = keep.fma(predictedCos, gain.mul(rawCos));
        predictedSin = keep.fma(predictedSin, gain.mul(rawSin));
        DoubleVector r = broadcast(SPECIES, pulsar.residual[k]);
        DoubleVector a = broadcast(SPECIES, pulsar.basis[0][k]);
        DoubleVector b = broadcast(SPECIES, pulsar.basis[1][k]);
        rc = r.fma(c, rc);
        rs = r.fma(s, rs);
        cc = c.fma(c, cc);
        cs = c.fma(s, cs);
        ss = s.fma(s, ss);
        ac = a.fma(c, ac);
        as = a.fma(s, as);
        bc = b.fma(c, bc);
        bs = b.fma(s, bs);
      }
      rc.intoArray(out, RC + lane);
      rs.intoArray(out, RS + lane);
      cc.intoArray(out, CC + lane);
      cs.intoArray(out, CS + lane);
      ss.intoArray(out, SS + lane);
      ac.intoArray(out, AC + lane);
      as.intoArray(out, AS + lane);
      bc.intoArray(out, BC + lane);
      bs.intoArray(out, BS + lane);
    }
  }
}
