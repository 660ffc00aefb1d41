package org.ptabench.harness.internal.search.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.harness.internal.search.Problems;
import org.ptabench.harness.internal.search.problem.Coordinates;
import org.ptabench.harness.internal.search.problem.Likelihood;
import org.ptabench.harness.internal.search.problem.Problem;
import org.ptabench.harness.internal.simulation.Scenario;
import org.ptabench.samplers.CheckpointException;
import org.ptabench.samplers.CheckpointStore;
import org.ptabench.samplers.Context;
import org.ptabench.samplers.Result;
import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.Target;
import org.ptabench.samplers.importance.Refinement;
import org.ptabench.samplers.nested.NestedSampler;
import org.ptabench.samplers.prior.Prior;

/** The default fit tries a shorter run first, and runs longer where that leaves a doubt. */
class QuickStartTest {
  private static final FitSettings FULL =
      new FitSettings(
          Likelihood.COLLAPSED,
          Coordinates.INFORMED,
          new NestedSampler(),
          Optional.of(new Refinement()),
          200);
  private static final FitSettings QUICK = FULL.startingQuickly();

  @TempDir Path dir;

  @Test
  void aFitWithNoDoubtStaysShortAndAgreesWithTheFullOne() {
    Problem problem = problem(4e-14, 0);
    FitResult quick = Fit.run(problem, QUICK, Context.seeded(1));
    FitResult full = Fit.run(problem, FULL, Context.seeded(1));

    assertThat(quick.warnings()).isEmpty();
    assertThat(quick.sampled().likelihoodCalls()).isLessThan(full.sampled().likelihoodCalls() / 2);
    assertThat(
            quick.logBayesFactor().orElseThrow().disagreesWith(full.logBayesFactor().orElseThrow()))
        .isFalse();
  }

  @Test
  void aFitThatWarnsIsRunInFullAndResumesFromEitherStage() {
    Problem problem = problem(4e-14, 20);
    FitResult whole = Fit.run(problem, QUICK, stored(1));
    assertThat(whole.warnings()).anyMatch(warning -> warning.contains("outlier"));
    assertThat(whole.settings().sampler()).isEqualTo(new NestedSampler());

    // The checkpoint is now the full fit's, as is that of any default fit by an earlier release.
    assertThat(Fit.run(problem, QUICK, stored(1)).evidence()).isEqualTo(whole.evidence());
    assertThatThrownBy(() -> Fit.run(problem, QUICK, stored(2)))
        .isInstanceOf(CheckpointException.class);

    dir.resolve("checkpoint").toFile().delete();
    Fit.run(problem, QUICK.quick(Model.EARTH).orElseThrow(), stored(1));
    assertThat(Fit.run(problem, QUICK, stored(1)).evidence()).isEqualTo(whole.evidence());
  }

  @Test
  void noiseAloneIsFittedInFull() {
    FitResult fit = Fit.run(problem(0, 0), QUICK, Context.seeded(1));
    assertThat(fit.warnings()).isEmpty();
    assertThat(fit.logBayesFactor().orElseThrow().logZ()).isNegative();
    assertThat(fit.settings().sampler()).isEqualTo(new NestedSampler());
  }

  @Test
  void onlyTheDefaultFitOfASteadyWaveIsShortened() {
    assertThat(QUICK.quick(Model.PSR_EARTH)).isPresent();
    assertThat(QUICK.quick(Model.EVOLVING)).isEmpty();
    assertThat(FULL.quick(Model.PSR_EARTH)).isEmpty();
    assertThat(
            new FitSettings(
                    FULL.likelihood(), FULL.coordinates(), FULL.sampler(), Optional.empty(), 200)
                .startingQuickly()
                .quick(Model.PSR_EARTH))
        .isEmpty();
  }

  @Test
  void underAHundredEffectiveDrawsWarn() {
    assertThat(warningsWith(60)).singleElement().asString().contains("only 60 effective draws");
    assertThat(warningsWith(150)).isEmpty();
  }

  private static List<String> warningsWith(int effective) {
    Sampler modest =
        new Sampler() {
          @Override
          public String name() {
            return "modest";
          }

          @Override
          public Result sample(Target target, Context context) {
            return new NestedSampler(200, 0.1, 10)
                .sample(target, context).toBuilder().effectiveSamples(effective).build();
          }
        };
    FitSettings bare =
        new FitSettings(FULL.likelihood(), FULL.coordinates(), modest, Optional.empty(), 1000);
    return Fit.run(problem(4e-14, 0), bare, Context.seeded(1)).warnings();
  }

  private Context stored(long seed) {
    return Context.seeded(seed)
        .withCheckpoints(CheckpointStore.file(dir.resolve("checkpoint")), Duration.ofMillis(20));
  }

  /** A source in a known direction, and one observation that is off by so many error bars. */
  private static Problem problem(double h0, double outlier) {
    Map<String, Double> source = Map.of("h0", h0, "omega", 5e-7, "alpha", 1.0, "delta", 0.3);
    List<Series> series =
        new ArrayList<>(
            new Scenario(Model.EARTH, Convention.PHYSICAL, source, 1)
                .observe(Fits.schedule(8, 100, 1e-20))
                .frequencies()
                .series());
    Series first = series.get(0);
    series.set(
        0,
        first.withResiduals(
            IntStream.range(0, first.size())
                .mapToDouble(k -> first.residual(k) + (k == 50 ? outlier * first.error(k) : 0))
                .toArray()));
    return Problems.of(
        new Dataset(series),
        Model.EARTH,
        Convention.PHYSICAL,
        Map.of(
            "omega",
            new Prior.LogUniform(3e-7, 8e-7),
            "alpha",
            new Prior.Fixed(1),
            "delta",
            new Prior.Fixed(0.3)));
  }
}
