package org.ptabench.samplers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;

/** Assertions on random results, with tolerances that follow from one false-alarm rate. */
public final class Statistics {
  /**
   * The chance that correct code fails one check. The module makes fewer than 1,000, so a change of
   * seeds would raise a false alarm less than once in 200 builds.
   */
  public static final double FALSE_ALARM_RATE = 5e-6;

  /** That rate in standard deviations, about 4.6. */
  public static final double SIGMAS =
      new NormalDistribution().inverseCumulativeProbability(1 - FALSE_ALARM_RATE / 2);

  private Statistics() {}

  /**
   * ln Z is within its quoted error of the truth, and that error is small enough to mean something.
   */
  public static void assertEvidence(Result result, double truth) {
    Evidence evidence = result.evidence().orElseThrow();
    double rounding = 1e-12 + 16 * Math.ulp(truth);
    assertThat(evidence.error()).isLessThan(0.5);
    assertThat(evidence.logZ()).isCloseTo(truth, within(SIGMAS * evidence.error() + rounding));
  }

  /**
   * The mean of a quantity with this true mean and spread is right, given the effective samples.
   */
  public static void assertMean(
      Result result, ToDoubleFunction<double[]> quantity, double mean, double spread) {
    assertThat(result.effectiveSamples()).isGreaterThan(200);
    assertThat(result.draws().mean(quantity))
        .isCloseTo(mean, within(SIGMAS * spread / Math.sqrt(result.effectiveSamples()) + 1e-12));
  }

  /** The share of the posterior in a region is right. */
  public static void assertShare(Result result, Predicate<double[]> region, double share) {
    assertMean(result, unit -> region.test(unit) ? 1 : 0, share, Math.sqrt(share * (1 - share)));
  }

  /** Errors in units of their quoted size have the sum of squares of standard normal variables. */
  public static void assertHonest(Stream<Result> results, double truth) {
    double[] scores =
        results
            .map(result -> result.evidence().orElseThrow())
            .mapToDouble(evidence -> (evidence.logZ() - truth) / evidence.error())
            .toArray();
    ChiSquaredDistribution law = new ChiSquaredDistribution(scores.length);
    assertThat(Arrays.stream(scores).map(z -> z * z).sum())
        .isBetween(
            law.inverseCumulativeProbability(FALSE_ALARM_RATE / 2),
            law.inverseCumulativeProbability(1 - FALSE_ALARM_RATE / 2));
    assertThat(Arrays.stream(scores).sum()).isCloseTo(0, within(SIGMAS * Math.sqrt(scores.length)));
  }

  /** Two results are the same to the last bit. */
  public static void assertIdentical(Result actual, Result expected) {
    assertThat(actual.evidence()).isEqualTo(expected.evidence());
    assertThat(actual.likelihoodCalls()).isEqualTo(expected.likelihoodCalls());
    assertThat(actual.diagnostics()).isEqualTo(expected.diagnostics());
    assertThat(Arrays.deepEquals(table(actual.draws()), table(expected.draws()))).isTrue();
  }

  private static Object[] table(Draws draws) {
    return IntStream.range(0, draws.size())
        .mapToObj(i -> new Object[] {draws.point(i), draws.weight(i), draws.logLikelihood(i)})
        .toArray();
  }
}
