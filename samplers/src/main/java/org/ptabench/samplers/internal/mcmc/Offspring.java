package org.ptabench.samplers.internal.mcmc;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ptabench.samplers.Result;
import org.ptabench.samplers.Target;
import org.ptabench.samplers.internal.run.Point;
import org.ptabench.samplers.internal.run.Run;

/**
 * Makes new members of a population by running chains from old ones until they forget them.
 *
 * <p>The population is split into even and odd members, and each half guides the chains that start
 * in the other (Foreman-Mackey et al. 2013). Every chain of a batch has the same length, chosen
 * from how earlier batches fared: a chain that stopped on its own record would be biased.
 */
public final class Offspring implements Serializable {
  private static final long serialVersionUID = 1;

  /** Chains are long enough when no more than this share never jumped... */
  private static final double MAX_STUCK = 0.03;

  /** ...or when slices alone have brought the correlation of start and end below this. */
  private static final double MAX_MEMORY = 0.03;

  /** A run whose mean correlation of start and end is above this is not to be trusted. */
  private static final double WARNING_MEMORY = 0.15;

  private static final int MIN_STEPS = 10;
  private static final double USEFUL_JUMP_RATE = 0.02;

  private final int maxSteps;
  private double steps;
  private double jumpRate = 1;
  private double memory;
  private int batches;
  private double totalSteps;
  private double totalJumpRate;
  private double totalMemory;

  public Offspring(int dimension, int maxStepsPerParameter) {
    maxSteps = (int) Math.min(Integer.MAX_VALUE, (dimension + 3L) * maxStepsPerParameter);
    steps = Math.min(maxSteps, 3 * MIN_STEPS);
  }

  /** One new point for each parent, given by its index in a weighted sample of the level. */
  public List<Point> of(
      Run run, Level level, List<Point> population, double[] weights, int[] parents) {
    Target target = run.target();
    List<Guide> guides = run.map(2, (half, random) -> guide(target, population, weights, half));
    List<Point> starts = Arrays.stream(parents).mapToObj(population::get).toList();
    List<Walker> walkers =
        run.map(
            parents.length,
            (i, random) ->
                walk(
                    new Walker(target, level, starts.get(i), random),
                    guides.get(1 - parents[i] % 2)));
    List<Point> ends = walkers.stream().map(Walker::point).toList();
    adapt(target, walkers, Memory.between(target, starts, ends));
    return ends;
  }

  /** The correlation of the last batch's ends with their starts. */
  public double memory() {
    return memory;
  }

  /** Adds what the chains did to a result, with a warning if they were too short. */
  public void describe(Result.Builder result) {
    double meanMemory = totalMemory / batches;
    result
        .diagnostic("steps_per_chain", totalSteps / batches)
        .diagnostic("jump_acceptance", totalJumpRate / batches)
        .diagnostic("chain_memory", meanMemory);
    if (meanMemory > WARNING_MEMORY) {
      result.warning(
          String.format(
              Locale.ROOT,
              "The chains are too short: new points keep a correlation of %.2f with the points they"
                  + " started from, so ln Z may be off by more than its error. Raise"
                  + " max_steps_per_parameter, or the number of points.",
              meanMemory));
    }
  }

  private static Guide guide(Target target, List<Point> population, double[] weights, int half) {
    int[] members =
        IntStream.range(0, weights.length).filter(i -> i % 2 == half && weights[i] > 0).toArray();
    return Guide.fit(
        target,
        Arrays.stream(members).mapToObj(i -> population.get(i).unit()).toArray(double[][]::new),
        Arrays.stream(members).mapToDouble(i -> weights[i]).toArray());
  }

  /**
   * Jumps, with a slice at regular intervals; the slices take turns, and are most of the work if
   * jumps fail.
   */
  private Walker walk(Walker walker, Guide guide) {
    int period = jumpRate < USEFUL_JUMP_RATE ? 2 : 8;
    for (int step = 0; step < steps; step++) {
      if (step % period != 1) {
        walker.jump(guide.mixture());
      } else if (step / period % 3 == 1) {
        walker.differentialSlice(guide);
      } else {
        walker.ellipticalSlice(guide.mixture());
      }
    }
    return walker;
  }

  private void adapt(Target target, List<Walker> walkers, double batchMemory) {
    long stuck = walkers.stream().filter(walker -> walker.jumpsMade() == 0).count();
    jumpRate =
        walkers.stream().mapToDouble(Walker::jumpsMade).sum()
            / walkers.stream().mapToDouble(Walker::jumpsTried).sum();
    memory = batchMemory;
    batches++;
    totalSteps += steps;
    totalJumpRate += jumpRate;
    totalMemory += memory;
    double stuckShare = (stuck + 0.5) / (walkers.size() + 1);
    // The share stuck falls about exponentially with length, which says what length would do.
    double change = Math.log(MAX_STUCK) / Math.log(stuckShare);
    if (memory < MAX_MEMORY && steps > 4 * target.dimension() && jumpRate < USEFUL_JUMP_RATE) {
      change = Math.min(change, 0.9);
    }
    steps = Math.min(maxSteps, Math.max(MIN_STEPS, steps * Math.max(0.9, Math.min(1.5, change))));
  }
}
