package org.ptabench.harness.internal.search.frequencies;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ptabench.core.collapsed.ApproximateLikelihood;
import org.ptabench.core.collapsed.CollapsedLikelihood;
import org.ptabench.core.wave.Source;
import org.ptabench.harness.internal.search.problem.Coordinates;
import org.ptabench.harness.internal.search.problem.Names;
import org.ptabench.harness.internal.search.problem.Problem;
import org.ptabench.harness.internal.search.problem.Scans;
import org.ptabench.harness.internal.search.problem.Trials;

/**
 * Finds a cheap likelihood that follows the exact one over the posterior. Each round samples one
 * briefly, tries the exact likelihood on the draws, and fits the next to those that it favours. The
 * seeds are fixed, so a problem always has the same stand-in.
 */
record StandIns(Problem problem, CollapsedSampled exactly, int threads) {
  private static final int MOST_ROUNDS = 6;
  private static final int GUIDES = 8;

  /** With fewer effective trials than this, a round cannot judge a stand-in. */
  private static final double FEWEST_TRIALS = 24;

  /** The share of its draws that must still count once they are weighed. */
  private static final double LEAST_EFFICIENCY = 0.5;

  /** Above this share, no dearer stand-in is tried. */
  private static final double GOOD_EFFICIENCY = 0.85;

  /** A round whose best ln L falls this far short of an earlier one's has missed the peak. */
  private static final double MISSED = 10;

  /** The ln L over the null's at which no other reading of the data can rival a source. */
  private static final double BEYOND_DOUBT = 100;

  /** Nothing where the exact likelihood is cheap enough, or none follows it. */
  Optional<ToDoubleFunction<Source>> find() {
    CollapsedLikelihood exact = exactly.likelihood();
    if (!ApproximateLikelihood.isWorthwhile(exact)
        || Names.source(problem.model()).stream().noneMatch(problem.priors()::isFree)) {
      return Optional.empty();
    }
    Optional<Trials> first = firstLook();
    double best = first.map(trials -> trials.best().logRatio()).orElse(Double.NEGATIVE_INFINITY);
    ToDoubleFunction<Source> current =
        first
            .map(this::fittedTo)
            .orElseGet(() -> new ApproximateLikelihood(exact, List.of(), false)::logRatio);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Trials trials =
          Trials.ofPilot(
              problem.target(exactly.withStandIn(current), Coordinates.INFORMED, threads),
              current,
              exact::logRatio,
              round,
              threads);
      if (trials.best().logRatio() < best - MISSED) {
        continue;
      }
      best = Math.max(best, trials.best().logRatio());
      ToDoubleFunction<Source> next = fittedTo(trials);
      if (trials.effective() >= FEWEST_TRIALS) {
        return choose(trials, next, current);
      }
      current = next;
    }
    return Optional.empty();
  }

  /** The better of two with one σ a pulsar, unless a sum over σ is called for and does better. */
  private Optional<ToDoubleFunction<Source>> choose(
      Trials trials, ToDoubleFunction<Source> one, ToDoubleFunction<Source> other) {
    Trials.Match match = trials.match(one).orBetter(trials.match(other));
    if (match.efficiency() < GOOD_EFFICIENCY && !problem.model().evolves()) {
      match =
          match.orBetter(
              trials.match(
                  ApproximateLikelihood.overSigma(exactly.likelihood(), trials.guides(GUIDES))));
    }
    return match.efficiency() >= LEAST_EFFICIENCY
        ? Optional.of(match.logRatio())
        : Optional.empty();
  }

  /** A rule over distance needs a source to start from, which the Earth term alone can give. */
  private Optional<Trials> firstLook() {
    if (!exactly.all().hasUncertainDistances()) {
      return Optional.empty();
    }
    CollapsedLikelihood exact = exactly.likelihood();
    List<Source> sources =
        new Scans(problem, threads).candidates(exactly.withStandIn(exact::logRatio).preview());
    return Trials.of(sources, exact::logRatio, threads);
  }

  private ToDoubleFunction<Source> fittedTo(Trials trials) {
    boolean lines = trials.best().logRatio() > BEYOND_DOUBT && !linesRecur();
    return new ApproximateLikelihood(exactly.likelihood(), trials.guides(GUIDES), lines)::logRatio;
  }

  /** Even epochs repeat every line a sampling frequency higher, where the prior may reach. */
  private boolean linesRecur() {
    double highest = problem.priors().quantiles(Names.OMEGA).at(1 - 1e-9);
    return problem.priors().isFree(Names.OMEGA)
        && problem.lattice().filter(a -> highest * a.spacing() > 2 * Math.PI).isPresent();
  }
}
