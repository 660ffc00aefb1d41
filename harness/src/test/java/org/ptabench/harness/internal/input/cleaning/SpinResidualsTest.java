package org.ptabench.harness.internal.input.cleaning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.ptabench.core.pulsar.PaperArray;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.pulsar.SpinNoise;

class SpinResidualsTest {
  @Test
  void theSmootherAgreesWithTheDenseCovariance() {
    double[] times = {0.5, 1, 1, 2.5, 4, 7};
    double[] values = {0.3, -1, 2, 0.5, 9, -0.2};
    double[] errors = {1, 0.5, 2, 1, 0.7, 1.5};
    SpinNoise noise = new SpinNoise(0.8, 0.3);
    Series series = new Series(PaperArray.pulsars().get(0), times, values, errors);
    RealMatrix covariance = MatrixUtils.createRealMatrix(times.length, times.length);
    for (int i = 0; i < times.length; i++) {
      for (int j = 0; j < times.length; j++) {
        double wander =
            noise.variance(Math.min(times[i], times[j]))
                * noise.decay(Math.abs(times[i] - times[j]));
        covariance.setEntry(i, j, wander + (i == j ? errors[i] * errors[i] : 0));
      }
    }
    RealMatrix precision = MatrixUtils.inverse(covariance);
    double[] weighted = precision.operate(values);
    double[] expected = new double[times.length];
    Arrays.setAll(expected, k -> weighted[k] / Math.sqrt(precision.getEntry(k, k)));

    SpinResiduals found = SpinResiduals.of(series, noise, 0, series::residual);
    assertThat(found.deviations()).containsExactly(expected, within(1e-12));
    for (int k = 0; k < times.length; k++) {
      // The data less the estimate of their white noise, which is R C⁻¹ y.
      double white = errors[k] * errors[k];
      assertThat(found.wander()[k]).isCloseTo(values[k] - white * weighted[k], within(1e-12));
      assertThat(found.wanderErrors()[k])
          .isCloseTo(Math.sqrt(white - white * white * precision.getEntry(k, k)), within(1e-12));
    }
    assertThat(found.chiSquare())
        .isCloseTo(
            IntStream.range(0, times.length).mapToDouble(k -> values[k] * weighted[k]).sum(),
            within(1e-10));
  }
}
