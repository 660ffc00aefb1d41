package org.ptabench.samplers.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ptabench.samplers.Statistics;

class ChainsTest {
  private static final int LENGTH = 20_000;

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.9})
  void anAutoregressionHasItsKnownEffectiveSize(double rho) {
    double time = (1 + rho) / (1 - rho);
    // Sokal's error for a window of 5 times is √(2 (2 · 5 time + 1) / n).
    double error = Math.sqrt(2 * (10 * time + 1) / (4 * LENGTH));
    Chains chains = Chains.rankNormalised(autoregressions(rho));
    assertThat(chains.effectiveSize())
        .isCloseTo(4 * LENGTH / time, withinPercentage(100 * Statistics.SIGMAS * error));
    assertThat(chains.rHat()).isLessThan(1.01);
  }

  @Test
  void rHatNoticesAChainInAnotherPlaceOrOfAnotherWidth() {
    double[][] shifted = autoregressions(0);
    Arrays.setAll(shifted[0], t -> shifted[0][t] + 1);
    assertThat(Chains.rankNormalised(shifted).rHat()).isGreaterThan(1.05);
    double[][] wide = autoregressions(0);
    Arrays.setAll(wide[0], t -> 3 * wide[0][t]);
    assertThat(Chains.rankNormalised(wide).rHat()).isLessThan(1.01);
    assertThat(Chains.folded(wide).rHat()).isGreaterThan(1.05);
  }

  @Test
  void equalValuesShareTheirRanks() {
    assertThat(Chains.ranks(new double[] {5, 1, 5, 9})).containsExactly(2.5, 1, 2.5, 4);
  }

  private static double[][] autoregressions(double rho) {
    RandomGenerator random = new SplittableRandom(1);
    double[][] chains = new double[4][];
    Arrays.setAll(
        chains,
        c ->
            DoubleStream.iterate(
                    random.nextGaussian(),
                    x -> rho * x + Math.sqrt(1 - rho * rho) * random.nextGaussian())
                .limit(LENGTH)
                .toArray());
    return chains;
  }
}
