package org.ptabench.samplers.importance;

import org.ptabench.samplers.Context;
import org.ptabench.samplers.Description;
import org.ptabench.samplers.Result;
import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.Target;
import org.ptabench.samplers.nested.NestedSampler;

/**
 * The ground truth against which other samplers are scored: a nested search with many live points,
 * refined until the error in ln Z is about 0.002. It warns when its weights have a heavy tail, and
 * when search and refinement disagree.
 */
public record ReferenceSampler(
    @Description("live points of the search for modes") int livePoints,
    @Description("effective draws to reach; the error in ln Z is below 1 / sqrt of this")
        int effectiveSamples,
    @Description("limit on the likelihood calls of the final stage") int maxCalls)
    implements Sampler {
  public ReferenceSampler {
    // Each part checks its own settings.
    var unusedSearch = search(livePoints);
    var unusedRefinement = new Refinement(effectiveSamples, maxCalls);
  }

  /** The default settings. */
  public ReferenceSampler() {
    this(2000, 100_000, 2_000_000);
  }

  @Override
  public String name() {
    return "reference";
  }

  @Override
  public Result sample(Target target, Context context) {
    Result found = search(livePoints).sample(target, context);
    return new Refinement(effectiveSamples, maxCalls).refine(target, found, context);
  }

  private static NestedSampler search(int livePoints) {
    NestedSampler defaults = new NestedSampler();
    return new NestedSampler(
        livePoints, defaults.remainingEvidence(), defaults.maxStepsPerParameter());
  }
}
