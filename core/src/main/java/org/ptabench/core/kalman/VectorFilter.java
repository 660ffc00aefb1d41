package org.ptabench.core.kalman;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.ptabench.core.internal.lanes.Vectors.SPECIES;

import jdk.incubator.vector.DoubleVector;
import org.ptabench.core.internal.lanes.Lanes;

/** The recursion of {@link FilterState}, with a pulsar in each vector lane. */
final class VectorFilter {
  private VectorFilter() {}

  static void advance(
      FilterState state, FilterBank bank, double[] one, double[] another, int from, int to) {
    // Java unrolls a loop of constant stride, and this one then runs out of registers.
    int stride = state.mean.length;
    for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
      DoubleVector first = fromArray(SPECIES, state.first, lane);
      DoubleVector second = fromArray(SPECIES, state.second, lane);
      DoubleVector lessDf0 = fromArray(SPECIES, state.df0, lane).neg();
      DoubleVector lessDf1 = fromArray(SPECIES, state.df1, lane).neg();
      DoubleVector f0 = fromArray(SPECIES, bank.f0, lane).sub(lessDf0);
      DoubleVector f1 = fromArray(SPECIES, bank.f1, lane).sub(lessDf1);
      DoubleVector sigmaSquared = fromArray(SPECIES, state.sigmaSquared, lane);
      DoubleVector unity = DoubleVector.broadcast(SPECIES, 1);
      DoubleVector mean = fromArray(SPECIES, state.mean, lane);
      DoubleVector scaled = fromArray(SPECIES, state.scaledVariance, lane);
      DoubleVector product = fromArray(SPECIES, state.product, lane);
      DoubleVector chiSquare = fromArray(SPECIES, state.chiSquare, lane);
      for (int i = from + lane; i < to; i += stride) {
        DoubleVector t = fromArray(SPECIES, bank.time, i);
        DoubleVector precision = fromArray(SPECIES, bank.precision, i);
        DoubleVector redshift =
            fromArray(SPECIES, one, i).fma(first, fromArray(SPECIES, another, i).mul(second));
        DoubleVector h = unity.sub(redshift);
        DoubleVector known = redshift.fma(t.fma(f1, f0), t.fma(lessDf1, lessDf0));
        DoubleVector y =
            known.fma(fromArray(SPECIES, bank.growth, i), fromArray(SPECIES, bank.residual, i));
        scaled = product.fma(fromArray(SPECIES, bank.diffusion, i).mul(sigmaSquared), scaled);

        DoubleVector next = scaled.fma(h.mul(h).mul(precision), product);
        DoubleVector innovation = redshift.sub(unity).fma(mean, y);
        DoubleVector share = precision.div(next);
        mean = innovation.fma(scaled.mul(h).mul(share), mean);
        chiSquare = innovation.mul(innovation).fma(product.mul(share), chiSquare);
        product = next;
      }
      mean.intoArray(state.mean, lane);
      scaled.intoArray(state.scaledVariance, lane);
      product.intoArray(state.product, lane);
      chiSquare.intoArray(state.chiSquare, lane);
    }
  }
}
