package org.ptabench.samplers.nested;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ptabench.samplers.Result;
import org.ptabench.samplers.internal.math.Weights;
import org.ptabench.samplers.internal.mcmc.Level;
import org.ptabench.samplers.internal.mcmc.Offspring;
import org.ptabench.samplers.internal.run.Point;
import org.ptabench.samplers.internal.run.PriorDraws;
import org.ptabench.samplers.internal.run.Run;

/** The state of a nested run, and its step. */
final class LivePoints implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int BATCHES_PER_GENERATION = 5;

  /** A point, and the contour inside which it was drawn. */
  record Born(Point point, double birth) implements Serializable {
    double logLikelihood() {
      return point.logLikelihood();
    }
  }

  private final int dimension;
  private final double remainingEvidence;
  private final Quadrature dead;
  private final Offspring offspring;
  private final InsertionRanks ranks = new InsertionRanks();

  /** In rising order of ln L. */
  private final List<Born> live = new ArrayList<>();

  private double progress;

  LivePoints(Run run, NestedSampler settings) {
    PriorDraws prior = PriorDraws.of(run, settings.livePoints(), run::logLikelihood);
    dimension = run.target().dimension();
    remainingEvidence = settings.remainingEvidence();
    dead = new Quadrature(prior.support());
    offspring = new Offspring(dimension, settings.maxStepsPerParameter());
    add(prior.points(), Double.NEGATIVE_INFINITY);
  }

  /** Whether the live points are all level, or can add too little to matter. */
  boolean finished() {
    return logLikelihood(0) == highest() || logRemaining() < Math.log(remainingEvidence);
  }

  /** Kills the lowest points, and draws as many from inside the contour of the last of them. */
  void replaceLowest(Run run) {
    int deaths = deaths();
    double contour = logLikelihood(deaths - 1);
    kill(deaths);
    List<Point> survivors = live.stream().map(Born::point).toList();
    double[] weights = Weights.normalised(new double[survivors.size()]);
    int[] parents = run.random().ints(deaths, 0, survivors.size()).toArray();
    List<Point> births =
        offspring.of(run, Level.above(contour, run::logLikelihood), survivors, weights, parents);
    ranks.add(Point.logLikelihoods(survivors), Point.logLikelihoods(births), run.random());
    add(births, contour);
    // Near a Gaussian peak, ln of the remaining share falls to nothing in d / 2 nats per e-fold.
    double ahead = dimension / 2.0 * Math.log1p(Math.max(0, logRemaining()));
    double toStop = Math.min(0, logRemaining()) - Math.log(remainingEvidence);
    progress = Math.max(progress, dead.depth() / (dead.depth() + ahead + Math.max(0, toStop)));
  }

  double progress() {
    return progress;
  }

  /** Kills the rest, and sums up. */
  Result.Builder finish() {
    kill(live.size());
    Result.Builder result = dead.result();
    offspring.describe(result);
    ranks.describe(result);
    return result;
  }

  /**
   * Points that are level die together, before any is replaced: their number is what measures the
   * plateau (Fowlie, Handley and Su 2021). Those level with the highest always survive.
   */
  private int deaths() {
    double contour = logLikelihood(live.size() / BATCHES_PER_GENERATION - 1);
    double limit = Math.min(contour, Math.nextDown(highest()));
    return (int) live.stream().filter(born -> born.logLikelihood() <= limit).count();
  }

  private void kill(int deaths) {
    for (int i = 0; i < deaths; i++) {
      dead.add(live.get(i), live.size() - i);
    }
    live.subList(0, deaths).clear();
  }

  private void add(List<Point> points, double birth) {
    points.forEach(point -> live.add(new Born(point, birth)));
    live.sort(Comparator.comparingDouble(Born::logLikelihood));
  }

  /** ln of the most that the live points could add, as a share of the evidence so far. */
  private double logRemaining() {
    return highest() - dead.depth() - dead.logZ();
  }

  private double highest() {
    return logLikelihood(live.size() - 1);
  }

  private double logLikelihood(int rank) {
    return live.get(rank).logLikelihood();
  }
}
