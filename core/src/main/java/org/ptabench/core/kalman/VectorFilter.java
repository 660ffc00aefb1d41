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
      DoubleVector first = fromArray(SPECIES, state.first, lane);
      DoubleVector second = fromArray(SPECIES, state.second, lane);
      DoubleVector df0 = fromArray(SPECIES, state.df0, lane);
      DoubleVector df1 = fromArray(SPECIES, state.df1, lane);
      DoubleVector f0 = fromArray(SPECIES, bank.f0, lane).add(df0);
      DoubleVector f1 = fromArray(SPECIES, bank.f1, lane).add(df1);
      DoubleVector sigmaSquared = fromArray(SPECIES, state.sigmaSquared, lane);
      DoubleVector unity = DoubleVector.broadcast(SPECIES, 1);
      DoubleVector mean = fromArray(SPECIES, state.mean, lane);
      DoubleVector scaled = fromArray(SPECIES, state.scaledVariance, lane);
      DoubleVector product = fromArray(SPECIES, state.product, lane);
      DoubleVector deviance = fromArray(SPECIES, state.deviance, lane);
      for (int i = from + lane; i < to; i += Lanes.COUNT) {
        DoubleVector t = fromArray(SPECIES, bank.time, i);
        DoubleVector decay = fromArray(SPECIES, bank.decay, i);
        DoubleVector precision = fromArray(SPECIES, bank.precision, i);
        DoubleVector redshift =
            first.fma(fromArray(SPECIES, one, i), second.mul(fromArray(SPECIES, another, i)));
        DoubleVector h = unity.sub(redshift);
        DoubleVector y =
            redshift.fma(f1.fma(t, f0), fromArray(SPECIES, bank.residual, i).sub(df1.fma(t, df0)));
        scaled =
            scaled.fma(
                decay.mul(decay),
                product.mul(sigmaSquared.mul(fromArray(SPECIES, bank.diffusion, i))));
        DoubleVector weight = h.mul(precision);
        DoubleVector next = scaled.fma(h.mul(weight), product);
        DoubleVector inverse = unity.div(next);
        DoubleVector kept = product.mul(inverse);
        DoubleVector innovation = y.sub(mean.mul(h.mul(decay)));
        deviance = innovation.mul(innovation).fma(precision.mul(kept), deviance);
        // x = (R / S) a x + K y, so that one step waits on the last for a single operation.
        mean = mean.fma(kept.mul(decay), scaled.mul(inverse).mul(weight.mul(y)));
        product = next;
      }
      mean.intoArray(state.mean, lane);
      scaled.intoArray(state.scaledVariance, lane);
      product.intoArray(state.product, lane);
      deviance.intoArray(state.deviance, lane);
    }
  }
}
