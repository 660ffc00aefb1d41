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
    for (int lane = 0; lane < Lanes.COUNT; lane += SPECIES.length()) {
      prepare(state, bank, one, another, from + lane, to, lane);
      recur(state, bank, from + lane, to, lane);
    }
  }

  /** h = 1 − X and y = r + X (F0 + F1 t) − h (δf + δḟ t). */
  private static void prepare(
      FilterState state,
      FilterBank bank,
      double[] one,
      double[] another,
      int from,
      int to,
      int lane) {
    DoubleVector first = fromArray(SPECIES, state.first, lane);
    DoubleVector second = fromArray(SPECIES, state.second, lane);
    DoubleVector f0 = fromArray(SPECIES, bank.f0, lane);
    DoubleVector f1 = fromArray(SPECIES, bank.f1, lane);
    DoubleVector df0 = fromArray(SPECIES, state.df0, lane);
    DoubleVector df1 = fromArray(SPECIES, state.df1, lane);
    DoubleVector unity = DoubleVector.broadcast(SPECIES, 1);
    for (int i = from, j = lane; i < to; i += Lanes.COUNT, j += Lanes.COUNT) {
      DoubleVector t = fromArray(SPECIES, bank.time, i);
      DoubleVector redshift =
          first.fma(fromArray(SPECIES, one, i), second.mul(fromArray(SPECIES, another, i)));
      DoubleVector h = unity.sub(redshift);
      h.intoArray(state.slope, j);
      redshift
          .fma(f1.fma(t, f0), fromArray(SPECIES, bank.residual, i))
          .sub(h.mul(df1.fma(t, df0)))
          .intoArray(state.measured, j);
    }
  }

  private static void recur(FilterState state, FilterBank bank, int from, int to, int lane) {
    DoubleVector sigmaSquared = fromArray(SPECIES, state.sigmaSquared, lane);
    DoubleVector mean = fromArray(SPECIES, state.mean, lane);
    DoubleVector scaled = fromArray(SPECIES, state.scaledVariance, lane);
    DoubleVector product = fromArray(SPECIES, state.product, lane);
    DoubleVector deviance = fromArray(SPECIES, state.deviance, lane);
    for (int i = from, j = lane; i < to; i += Lanes.COUNT, j += Lanes.COUNT) {
      DoubleVector decay = fromArray(SPECIES, bank.decay, i);
      DoubleVector precision = fromArray(SPECIES, bank.precision, i);
      DoubleVector h = fromArray(SPECIES, state.slope, j);
      DoubleVector y = fromArray(SPECIES, state.measured, j);
      scaled =
          product.fma(
              sigmaSquared.mul(fromArray(SPECIES, bank.diffusion, i)),
              scaled.mul(decay.mul(decay)));
      DoubleVector hw = h.mul(precision);
      DoubleVector next = scaled.fma(hw.mul(h), product);
      DoubleVector inverse = DoubleVector.broadcast(SPECIES, 1).div(next);
      DoubleVector kept = product.mul(inverse);
      DoubleVector innovation = y.sub(mean.mul(h.mul(decay)));
      deviance = innovation.mul(innovation).fma(precision.mul(kept), deviance);
      // x = (R / S) a x + K y, so that one step depends on the last through a single operation.
      mean = mean.fma(kept.mul(decay), scaled.mul(inverse).mul(hw.mul(y)));
      product = next;
    }
    mean.intoArray(state.mean, lane);
    scaled.intoArray(state.scaledVariance, lane);
    product.intoArray(state.product, lane);
    deviance.intoArray(state.deviance, lane);
  }
}
