package org.ptabench.harness.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ptabench.core.collapsed.CollapsedLikelihood;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.wave.Wave;
import org.ptabench.samplers.SequentialTarget;

/**
 * The collapsed target, read epoch by epoch. After k steps a point's likelihood is that of the data
 * so far, with each pulsar's state and parameters integrated out exactly.
 */
public final class EpochTarget extends CollapsedTarget implements SequentialTarget {
  /** More distinct epochs than this are read several at a step. */
  private static final int MOST_STEPS = 600;

  private final Problem problem;
  private final double[] times;

  /** A filter asks for one step at a time, and while it moves particles for the step before too. */
  private final Map<Integer, CollapsedLikelihood> recent = new ConcurrentHashMap<>();

  EpochTarget(Problem problem, SourceMap sources, CollapsedLikelihood likelihood) {
    super(problem, sources, likelihood);
    this.problem = problem;
    double[] epochs =
        problem.data().series().stream()
            .flatMapToDouble(s -> Arrays.stream(s.times()))
            .sorted()
            .distinct()
            .toArray();
    int steps = Math.min(MOST_STEPS, epochs.length);
    times =
        IntStream.rangeClosed(1, steps)
            .mapToDouble(k -> epochs[(int) ((long) k * epochs.length / steps) - 1])
            .toArray();
  }

  @Override
  public int steps() {
    return times.length;
  }

  /** The time of the last observation within so many steps. */
  public double time(int steps) {
    return times[steps - 1];
  }

  /** The wave at a point of the cube. */
  public Wave wave(double[] unit) {
    return new Wave(problem.model(), problem.convention(), sources.map(unit).source());
  }

  @Override
  public double logLikelihood(double[] unit, int steps) {
    if (steps == times.length) {
      return logLikelihood(unit);
    }
    CollapsedLikelihood known = recent.get(steps);
    if (known == null) {
      recent.keySet().removeIf(other -> Math.abs(other - steps) > 1);
      known = recent.computeIfAbsent(steps, this::upTo);
    }
    return sources.map(unit).logLikelihood(known);
  }

  private CollapsedLikelihood upTo(int steps) {
    List<Series> seen =
        problem.data().series().stream().flatMap(s -> s.until(time(steps)).stream()).toList();
    return new Problem(new Dataset(seen), problem.model(), problem.convention(), problem.priors())
        .collapsed();
  }
}
