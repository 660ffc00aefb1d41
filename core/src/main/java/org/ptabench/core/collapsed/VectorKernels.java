package org.ptabench.core.collapsed;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.ptabench.core.internal.lanes.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.ptabench.core.internal.lanes.Lanes;

/** {@link Kernels} on the Vector API. */
final class VectorKernels extends Kernels {
  /** e^x is a Taylor series at x / 2^SQUARINGS, squared that often: good to 1e-7 for |x| ≤ 64. */
  private static final int SQUARINGS = 7;

  private static final double[] EXP = {
    1, 1, 1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0, 1 / 720.0, 1 / 5040.0, 1 / 40320.0, 1 / 362880.0
  };

  private VectorKernels() {}

  /** Declared as the plain type, so that a JVM without the Vector API never loads this class. */
  static Kernels create() {
    return new VectorKernels();
  }

  @Override
  void whiten(Block block, double[] cos, double[] sin) {
    for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
      DoubleVector predictedCos = DoubleVector.zero(SPECIES);
      DoubleVector predictedSin = DoubleVector.zero(SPECIES);
      for (int i = lane; i < block.time.length; i += Lanes.COUNT) {
        DoubleVector spin = fromArray(SPECIES, block.spin, i);
        DoubleVector scale = fromArray(SPECIES, block.scale, i);
        DoubleVector keep = fromArray(SPECIES, block.keep, i);
        DoubleVector gain = fromArray(SPECIES, block.gain, i);
        DoubleVector c = fromArray(SPECIES, cos, i).mul(spin);
        DoubleVector s = fromArray(SPECIES, sin, i).mul(spin);
        c.sub(predictedCos).mul(scale).intoArray(cos, i);
        s.sub(predictedSin).mul(scale).intoArray(sin, i);
        predictedCos = keep.fma(predictedCos, gain.mul(c));
        predictedSin = keep.fma(predictedSin, gain.mul(s));
      }
    }
  }

  @Override
  void products(double[] a0, double[] a1, double[] b0, double[] b1, int length, double[] out) {
    for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
      DoubleVector sum00 = DoubleVector.zero(SPECIES);
      DoubleVector sum01 = sum00;
      DoubleVector sum10 = sum00;
      DoubleVector sum11 = sum00;
      for (int i = lane; i < length; i += Lanes.COUNT) {
        DoubleVector x0 = fromArray(SPECIES, a0, i);
        DoubleVector x1 = fromArray(SPECIES, a1, i);
        DoubleVector y0 = fromArray(SPECIES, b0, i);
        DoubleVector y1 = fromArray(SPECIES, b1, i);
        sum00 = x0.fma(y0, sum00);
        sum01 = x0.fma(y1, sum01);
        sum10 = x1.fma(y0, sum10);
        sum11 = x1.fma(y1, sum11);
      }
      sum00.intoArray(out, Overlaps.AT_00 + lane);
      sum01.intoArray(out, Overlaps.AT_01 + lane);
      sum10.intoArray(out, Overlaps.AT_10 + lane);
      sum11.intoArray(out, Overlaps.AT_11 + lane);
    }
  }

  @Override
  void combine(double[] rows, double[] weights, double[] out) {
    int width = out.length;
    for (int i = 0; i < width; i += SPECIES.length()) {
      DoubleVector even = DoubleVector.zero(SPECIES);
      DoubleVector odd = even;
      for (int row = 0; row < weights.length; row += 2) {
        even =
            fromArray(SPECIES, rows, row * width + i).fma(broadcast(SPECIES, weights[row]), even);
        odd =
            fromArray(SPECIES, rows, (row + 1) * width + i)
                .fma(broadcast(SPECIES, weights[row + 1]), odd);
      }
      even.add(odd).intoArray(out, i);
    }
  }

  @Override
  void circleMean(Harmonics f, double[] circle, double[] out) {
    double shrink = 1.0 / (1 << SQUARINGS);
    for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
      DoubleVector a = fromArray(SPECIES, f.a, lane).mul(shrink);
      DoubleVector b = fromArray(SPECIES, f.b, lane).mul(shrink);
      DoubleVector c = fromArray(SPECIES, f.c, lane).mul(shrink);
      DoubleVector d = fromArray(SPECIES, f.d, lane).mul(shrink);
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int j = 0; j < circle.length; j += 4) {
        DoubleVector odd = a.fma(broadcast(SPECIES, circle[j]), b.mul(circle[j + 1]));
        DoubleVector even = c.fma(broadcast(SPECIES, circle[j + 2]), d.mul(circle[j + 3]));
        DoubleVector x = even.add(odd);
        DoubleVector y = even.sub(odd);
        DoubleVector expX = broadcast(SPECIES, EXP[9]);
        DoubleVector expY = expX;
        for (int power = 8; power >= 0; power--) {
          DoubleVector coefficient = broadcast(SPECIES, EXP[power]);
          expX = expX.fma(x, coefficient);
          expY = expY.fma(y, coefficient);
        }
        for (int k = 0; k < SQUARINGS; k++) {
          expX = expX.mul(expX);
          expY = expY.mul(expY);
        }
        sum = sum.add(expX.add(expY));
      }
      sum.mul(2.0 / circle.length).intoArray(out, lane);
    }
  }
}
