package org.ptabench.harness.internal.search.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ptabench.harness.internal.search.problem.Coordinates;
import org.ptabench.harness.internal.search.problem.Likelihood;
import org.ptabench.harness.internal.search.problem.Problem;
import org.ptabench.samplers.Result;

/** Reasons to doubt how a posterior was sampled, beside those that the sampler gives. */
final class SamplingChecks {
  /** Above this ln L, rounding in the collapsed likelihood reaches a tenth. */
  private static final double LOUDEST = 1e10;

  /**
   * With this many, a median is good to an eighth of the posterior's width, and a share to 0.05.
   */
  private static final int FEWEST_EFFECTIVE = 100;

  /** Fewer draws than this, once they are weighed, say too little even about their own error. */
  private static final int FEWEST_WEIGHED = 100;

  /** With fewer than this, no evidence is given. */
  static final int HANDFUL = 30;

  private SamplingChecks() {}

  static List<String> warnings(
      Problem problem, FitSettings settings, Result result, double weighed, double effective) {
    List<String> warnings = new ArrayList<>();
    if (settings.likelihood() == Likelihood.COLLAPSED
        && result.draws().resample(1, 0).logLikelihood(0) > LOUDEST) {
      warnings.add(
          "The signal is so loud that rounding shapes the collapsed likelihood. Neither the error on ln Z nor the intervals' widths can be trusted.");
    }
    if (weighed < Math.min(FEWEST_WEIGHED, settings.draws() / 2.0)) {
      warnings.add(problem.likelihoods().unevenWeights());
    } else if (effective < Math.min(FEWEST_EFFECTIVE, settings.draws() / 2.0)
        && result.warnings().isEmpty()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The posterior rests on only %.0f effective draws, so its tails are rough.",
              effective));
    }
    // A sampler that spot-checks its ln Z says for itself when it has found the peak late.
    if (settings.coordinates() == Coordinates.PLAIN
        && !result.diagnostics().containsKey("annealing_lag")) {
      warnings.add(
          "In plain coordinates a sampler can miss a quiet source, or misjudge ln Z by many units, with no sign of it. Use --coordinates informed.");
    }
    return warnings;
  }
}
