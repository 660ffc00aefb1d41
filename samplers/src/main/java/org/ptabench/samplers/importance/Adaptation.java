package org.ptabench.samplers.importance;

import java.util.ArrayList;
import java.util.List;
import org.ptabench.samplers.Target;
import org.ptabench.samplers.internal.math.Weights;
import org.ptabench.samplers.internal.mixture.Blend;
import org.ptabench.samplers.internal.mixture.Density;
import org.ptabench.samplers.internal.mixture.Mixture;
import org.ptabench.samplers.internal.run.Point;
import org.ptabench.samplers.internal.run.Run;

/**
 * Learns a proposal for importance sampling, round by round, from a sampler's draws and its own.
 *
 * <p>The proposal blends a fit to the posterior with three guards against what that fit misses: a
 * fit to the tempered posterior, for tails and lesser modes; a fit to the target's images; and the
 * prior, which bounds every weight (Hesterberg 1995).
 */
final class Adaptation {
  private static final int FREEDOM = 9;
  private static final double BETA = 0.5;
  private static final int POSTERIOR_POINTS = 8000;
  private static final int TEMPERED_POINTS = 4000;
  private static final int IMAGE_POINTS = 1500;

  private final Run run;
  private final List<Sample> posterior = new ArrayList<>();
  private final List<Sample> tempered = new ArrayList<>();

  Adaptation(Run run) {
    this.run = run;
  }

  void learn(Sample sample) {
    run.map(
        2,
        (i, random) ->
            i == 0
                ? posterior.add(sample.clipped())
                : tempered.add(sample.tempered(BETA).clipped()));
  }

  /**
   * A proposal for learning more. Once images have been visited, real ones are in the posterior.
   */
  Density exploring() {
    List<Density> parts = parts(true);
    return parts.size() == 4
        ? new Blend(parts, 0.45, 0.3, 0.1, 0.15)
        : new Blend(parts, 0.55, 0.35, 0.1);
  }

  /** A proposal for the final draws. */
  Density settled() {
    return new Blend(parts(false), 0.7, 0.25, 0.05);
  }

  /** The fits to the posterior and the tempered posterior, the prior, and any fit to images. */
  private List<Density> parts(boolean withImages) {
    Target target = run.target();
    List<Sample> samples = new ArrayList<>();
    samples.add(Sample.join(posterior).thinned(POSTERIOR_POINTS, run.random()));
    samples.add(Sample.join(tempered).thinned(TEMPERED_POINTS, run.random()));
    if (withImages) {
      Sample images = samples.get(0).thinned(IMAGE_POINTS, run.random()).images(target);
      if (images.size() > 0) {
        samples.add(images);
      }
    }
    List<Density> parts = run.map(samples.size(), (i, random) -> fit(target, samples.get(i)));
    parts.add(2, new Density.Uniform(target.dimension()));
    return parts;
  }

  private static Density fit(Target target, Sample sample) {
    double[] weights = Weights.normalised(sample.logWeights());
    return Mixture.fit(target, Point.units(sample.points()), weights, FREEDOM);
  }
}
