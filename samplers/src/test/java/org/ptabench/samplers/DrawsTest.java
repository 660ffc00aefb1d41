package org.ptabench.samplers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawsTest {
  private static final double[][] POINTS = {{0.1}, {0.2}, {0.3}};

  @Test
  void resamplingRepeatsEachDrawByItsWeight() {
    double[] logWeights = {1000 + Math.log(3), 1000, Double.NEGATIVE_INFINITY};
    Draws draws = Draws.weighted(POINTS, new double[] {1, 2, 3}, logWeights);
    assertThat(draws.effectiveSize()).isCloseTo(1.6, within(1e-9));
    Draws equal = draws.resample(100, 1);
    assertThat(equal.mean(unit -> unit[0])).isCloseTo(0.125, within(1e-12));
    List<Double> order = IntStream.range(0, 100).mapToObj(equal::logLikelihood).toList();
    assertThat(order.subList(0, 50)).as("any part is a fair sample").containsOnly(1.0, 2.0);
  }

  @Test
  void nonsenseIsRefused() {
    double[] zeros = new double[3];
    assertThatThrownBy(() -> Draws.weighted(POINTS, zeros, new double[] {0, Double.NaN, 0}))
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> Draws.equallyWeighted(POINTS, new double[2]))
        .hasMessageContaining("each point");
    assertThatThrownBy(() -> Draws.equallyWeighted(new double[][] {{1.5}}, new double[1]))
        .hasMessageContaining("not in the unit cube");
  }
}
