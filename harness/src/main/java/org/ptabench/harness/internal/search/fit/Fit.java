package org.ptabench.harness.internal.search.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ptabench.harness.internal.numerics.Parallel;
import org.ptabench.harness.internal.search.checks.Examination;
import org.ptabench.harness.internal.search.checks.Examiner;
import org.ptabench.harness.internal.search.problem.NullEvidence;
import org.ptabench.harness.internal.search.problem.Posterior;
import org.ptabench.harness.internal.search.problem.Problem;
import org.ptabench.harness.internal.search.problem.PulsarTarget;
import org.ptabench.samplers.CheckpointException;
import org.ptabench.samplers.Context;
import org.ptabench.samplers.Evidence;
import org.ptabench.samplers.Listener;
import org.ptabench.samplers.Result;

/** Samples a problem, refines the result, and restores the parameters that were integrated out. */
public final class Fit {

  /**
   * Chains that keep more of their start than this can lose a mode, though they do not yet warn.
   */
  private static final double QUICK_MEMORY = 0.35;

  private final Problem problem;
  private final PulsarTarget target;
  private final NullEvidence noise;
  private final long start = System.nanoTime();

  private Fit(Problem problem, FitSettings settings, Context context, boolean exact) {
    this.problem = problem;
    context.listener().progress(new Listener.Progress("scanning the data", 0, 0));
    int threads = context.threads();
    target =
        Parallel.within(
            threads,
            () -> problem.target(settings.likelihood(), settings.coordinates(), exact, threads));
    noise = problem.likelihoods().nullEvidence(context);
  }

  /** A quick fit is kept only if it leaves no doubt. Otherwise the full one takes its place. */
  public static FitResult run(Problem problem, FitSettings settings, Context context) {
    Fit fit = new Fit(problem, settings, context, /* exact= */ false);
    Optional<FitSettings> quick = settings.quick(problem.model());
    try {
      FitResult first = fit.attempt(quick.orElse(settings), context);
      return quick.isEmpty() || fit.isBeyondDoubt(first)
          ? first
          : fit.attempt(settings, FreshStart.of(context));
    } catch (CheckpointException refusal) {
      // It may be the full fit's checkpoint, made with a stand-in for the likelihood or without.
      return quick
          .flatMap(unused -> fit.resume(settings, context))
          .or(
              () ->
                  new Fit(problem, settings, context, /* exact= */ true).resume(settings, context))
          .orElseThrow(() -> refusal);
    }
  }

  /**
   * Where the data do not favour a wave, the evidence lies in many small modes, and a short run
   * misses some.
   */
  private boolean isBeyondDoubt(FitResult quick) {
    boolean noiseAlone =
        target.dimension() > 0
            && quick.logBayesFactor().filter(bayes -> bayes.logZ() < 0).isPresent();
    return !noiseAlone
        && quick.warnings().isEmpty()
        && quick.sampled().diagnostics().getOrDefault("chain_memory", 0.0) <= QUICK_MEMORY;
  }

  private Optional<FitResult> resume(FitSettings settings, Context context) {
    try {
      return Optional.of(attempt(settings, context));
    } catch (CheckpointException anotherRun) {
      return Optional.empty();
    }
  }

  private FitResult attempt(FitSettings asked, Context context) {
    int threads = context.threads();
    Track track = new Track(target, context.listener());
    Result own = asked.sampler().sample(target, context.withListener(track));
    FitSettings settings = asked.after(own);
    // A sampler that ends with a refinement of its own needs no other.
    Result open =
        settings
            .refinement()
            .filter(r -> own.unrefined().isEmpty())
            .map(r -> r.refine(target, own, context))
            .orElse(own);

    int count = settings.draws();
    Reweighting reweighting = new Reweighting(target, count, context);
    Reweighting.Completed weighed = new Reweighting.Completed(open, reweighting.weigh(open));
    Reweighting.Completed completed =
        settings.refinement().isPresent() ? reweighting.refine(weighed) : weighed;
    Result result = completed.result();
    RestoredDraws restored = completed.restored();
    Optional<Evidence> samplerEvidence =
        absolute(open.unrefined().orElse(open), target, weighed.restored());

    List<PulsarTarget.Draw> draws = restored.draws();
    Posterior posterior =
        Posterior.ofRows(
            problem.data().parameters(problem.model()),
            draws.stream().map(d -> d.row(problem.model())).toArray(double[][]::new));
    double weighedDraws = Math.min(count * restored.efficiency(), noise.effectiveDraws());
    // A refinement has vouched for weights that are cheap. Nothing has for a handful of dear ones.
    boolean tooFew = !target.completesCheaply() && weighedDraws < SamplingChecks.HANDFUL;
    Optional<Evidence> evidence = absolute(result, target, restored).filter(unused -> !tooFew);
    // With nothing to sample, every draw is a fresh one.
    double effective =
        Math.min(
            target.dimension() == 0 ? count : result.effectiveSamples(),
            count * restored.efficiency());

    List<String> warnings = new ArrayList<>(result.warnings());
    Examiner examiner = new Examiner(problem, posterior, restored.best(), noise, threads);
    Examination examination =
        Parallel.within(
            threads,
            () -> examiner.examine(evidence.map(z -> FitResult.against(noise, z)), warnings::add));
    warnings.addAll(SamplingChecks.warnings(problem, settings, result, weighedDraws, effective));
    return new FitResult(
        problem,
        settings,
        context.seed(),
        posterior,
        restored.best(),
        evidence,
        samplerEvidence.filter(unused -> !tooFew),
        noise,
        effective,
        (System.nanoTime() - start) / 1e9,
        List.copyOf(warnings),
        examination,
        track.rows(),
        target,
        result);
  }

  private static Optional<Evidence> absolute(
      Result result, PulsarTarget target, RestoredDraws restored) {
    Evidence share = restored.share();
    return result
        .evidence()
        .map(
            own ->
                new Evidence(
                    target.logScale() + own.logZ() + share.logZ(),
                    Math.hypot(own.error(), share.error())));
  }
}
