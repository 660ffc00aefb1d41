package org.ptabench.samplers.importance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ptabench.samplers.Statistics.assertEvidence;
import static org.ptabench.samplers.Statistics.assertShare;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ptabench.samplers.Context;
import org.ptabench.samplers.Cube;
import org.ptabench.samplers.Draws;
import org.ptabench.samplers.Evidence;
import org.ptabench.samplers.Result;
import org.ptabench.samplers.Statistics;
import org.ptabench.samplers.Target;
import org.ptabench.samplers.known.KnownTarget;

class RefinementTest {
  private static final Refinement REFINEMENT = new Refinement(4000, 100_000);
  private static final Context CONTEXT = Context.seeded(1);
  private static final KnownTarget MODES = KnownTarget.named("unequal-modes").orElseThrow();

  static List<KnownTarget> known() {
    return KnownTarget.all();
  }

  @ParameterizedTest
  @MethodSource("known")
  void itFindsTheEvidenceFromDrawsAlone(KnownTarget target) {
    Result sampled = exactDraws(target, unit -> true).build();
    Result refined = REFINEMENT.refine(target, sampled, CONTEXT);
    assertEvidence(refined, target.logEvidence());
    assertThat(refined.evidence().orElseThrow().error()).isLessThan(1 / Math.sqrt(4000));
    assertShare(refined, unit -> target.mode(unit) == 0, target.modeMasses().get(0));
    assertThat(refined.unrefined()).containsSame(sampled);
  }

  @Test
  void imagesBringBackAModeThatTheSamplerLost() {
    Target mirrored =
        new Target() {
          @Override
          public int dimension() {
            return MODES.dimension();
          }

          @Override
          public double logLikelihood(double[] unit) {
            return MODES.logLikelihood(unit);
          }

          @Override
          public List<double[]> images(double[] unit) {
            double[] wrongHint = {0.5, 0.5, 0.5, 2};
            return List.of(Arrays.stream(unit).map(u -> 1 - u).toArray(), wrongHint);
          }
        };
    Result refined =
        REFINEMENT.refine(
            mirrored, exactDraws(MODES, unit -> MODES.mode(unit) == 0).build(), CONTEXT);
    assertEvidence(refined, 0);
    assertShare(refined, unit -> MODES.mode(unit) == 1, 0.05);
  }

  @Test
  void aNoisyButUnbiasedLikelihoodGivesTheSameEvidence() {
    KnownTarget exact = KnownTarget.gaussian(3);
    Target coin =
        new Cube(
            3,
            unit ->
                new SplittableRandom(Arrays.hashCode(unit)).nextBoolean()
                    ? exact.logLikelihood(unit) + Math.log(2)
                    : Double.NEGATIVE_INFINITY);
    assertEvidence(REFINEMENT.refine(coin, exactDraws(exact, unit -> true).build(), CONTEXT), 0);
  }

  @Test
  void itSaysWhenItDisagreesWithTheSampler() {
    Result sampled = exactDraws(MODES, unit -> true).evidence(new Evidence(-1, 0.1)).build();
    assertThat(REFINEMENT.refine(MODES, sampled, CONTEXT).warnings())
        .singleElement()
        .asString()
        .contains("disagrees", "-1.000 +/- 0.100");
  }

  @Test
  void whereNoProposalFitsItKeepsTheSamplersResult() {
    KnownTarget smooth = KnownTarget.gaussian(2);
    Target rough =
        new Cube(
            2,
            unit ->
                smooth.logLikelihood(unit)
                    + 30 * new SplittableRandom(Arrays.hashCode(unit)).nextGaussian());
    Result sampled = exactDraws(smooth, unit -> true).evidence(new Evidence(4, 1)).build();
    Result result = REFINEMENT.refine(rough, sampled, CONTEXT);
    assertThat(result.draws()).isSameAs(sampled.draws());
    assertThat(result.evidence()).isEqualTo(sampled.evidence());
    assertThat(result.unrefined()).isEmpty();
    assertThat(result.warnings()).singleElement().asString().contains("sampler's own result");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.3, 0.3, 0.9})
  void theTailDiagnosticRecoversAParetoShape(double k) {
    int size = 250_000;
    double[] weights =
        new SplittableRandom(1).doubles(size).map(u -> (Math.pow(u, -k) - 1) / k).toArray();
    double error = (1 + k) / Math.sqrt(3 * Math.sqrt(size));
    assertThat(ParetoTail.shape(weights)).isCloseTo(k, within(Statistics.SIGMAS * error));
  }

  private static Result.Builder exactDraws(KnownTarget target, Predicate<double[]> kept) {
    RandomGenerator random = new SplittableRandom(2);
    double[][] points =
        Stream.generate(() -> target.draw(random))
            .filter(kept)
            .limit(1500)
            .toArray(double[][]::new);
    return Result.of(
        Draws.equallyWeighted(
            points, Arrays.stream(points).mapToDouble(target::logLikelihood).toArray()));
  }
}
