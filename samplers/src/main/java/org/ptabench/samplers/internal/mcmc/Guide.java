package org.ptabench.samplers.internal.mcmc;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import org.ptabench.samplers.Target;
import org.ptabench.samplers.internal.mixture.Mixture;
import org.ptabench.samplers.internal.run.PriorDraws;

/**
 * What the moves know of a distribution: draws from it, and a mixture fitted to them. A chain that
 * is guided by its own past is not Markov, so a guide must come from other chains or a warm-up.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Guide(Mixture mixture, double[][] draws) implements Serializable {
  /** Light tails are accepted more often, and the local moves reach what they miss. */
  private static final int FREEDOM = 20;

  public static Guide fit(Target target, double[][] draws, double[] weights) {
    return new Guide(Mixture.fit(target, draws, weights, FREEDOM), draws);
  }

  /** The step from one random draw to another, the short way round on a periodic axis. */
  double[] difference(Target target, RandomGenerator random) {
    int d = target.dimension();
    double[] from = draws.length < 2 ? PriorDraws.uniform(d, random) : pick(random);
    double[] to = draws.length < 2 ? PriorDraws.uniform(d, random) : pick(random);
    double[] step = new double[d];
    for (int axis = 0; axis < d; axis++) {
      step[axis] = to[axis] - from[axis];
      step[axis] -= target.periodic(axis) ? Math.rint(step[axis]) : 0;
    }
    return step;
  }

  private double[] pick(RandomGenerator random) {
    return draws[random.nextInt(draws.length)];
  }
}
