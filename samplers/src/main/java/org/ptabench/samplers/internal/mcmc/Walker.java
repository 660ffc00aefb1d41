package org.ptabench.samplers.internal.mcmc;

import java.util.function.DoublePredicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.ptabench.samplers.Target;
import org.ptabench.samplers.internal.mixture.Density;
import org.ptabench.samplers.internal.mixture.Mixture;
import org.ptabench.samplers.internal.run.Point;

/**
 * A Markov chain. Each of its moves leaves the level's distribution unchanged, and needs no tuning.
 */
public final class Walker {
  /** By then a slice has shrunk to rounding error, and the walker stays where it is. */
  private static final int MAX_SHRINKS = 60;

  /** The length of a differential slice, in units of the difference. */
  private static final double SLICE_WIDTH = 2;

  private final Target target;
  private final Level level;
  private final RandomGenerator random;
  private Point point;
  private int jumpsTried;
  private int jumpsMade;

  // The value of one density at the present point, which a run of jumps would compute again.
  private @Nullable Density cached;
  private double cachedLogDensity;

  public Walker(Target target, Level level, Point start, RandomGenerator random) {
    this.target = target;
    this.level = level;
    this.point = start;
    this.random = random;
  }

  public Point point() {
    return point;
  }

  /** Ends a chain whose level left its points with only rough values of ln L. */
  void settle() {
    point = level.settle().apply(point);
  }

  public int jumpsTried() {
    return jumpsTried;
  }

  public int jumpsMade() {
    return jumpsMade;
  }

  /**
   * Proposes a draw from q that owes nothing to the present point (Tierney 1994). It is the one
   * move that crosses freely between modes, and so keeps them in their true proportions.
   */
  public void jump(Density q) {
    jumpsTried++;
    if (moveIfAbove(height(q), q, q.draw(random))) {
      jumpsMade++;
    }
  }

  /**
   * Slices along an ellipse that has the mixture's local covariance (Murray, Adams and MacKay
   * 2010). It takes small steps where the mixture fits too poorly for jumps.
   */
  public void ellipticalSlice(Mixture q) {
    double height = height(q);
    Mixture.Ellipse ellipse = q.ellipseThrough(point.unit(), random);
    shrink(Math.PI, angle -> moveIfAbove(height, q, ellipse.at(angle)));
  }

  /**
   * Slices along the difference of two other draws, the direction of differential evolution (ter
   * Braak 2006). It does not rely on the mixture at all.
   */
  public void differentialSlice(Guide guide) {
    Density flat = new Density.Uniform(target.dimension());
    double height = height(flat);
    double[] start = point.unit();
    double[] direction = guide.difference(target, random);
    shrink(SLICE_WIDTH, length -> moveIfAbove(height, flat, along(start, direction, length)));
  }

  /** Neal's (2003) shrinkage of a randomly placed interval about 0, until a trial succeeds. */
  private void shrink(double width, DoublePredicate succeeds) {
    double low = -width * random.nextDouble();
    double high = low + width;
    for (int i = 0; i < MAX_SHRINKS; i++) {
      double trial = low + (high - low) * random.nextDouble();
      if (succeeds.test(trial)) {
        return;
      } else if (trial < 0) {
        low = trial;
      } else {
        high = trial;
      }
    }
  }

  /** The logarithm of a uniform height under density / q, at the present point. */
  private double height(Density q) {
    if (!q.equals(cached)) {
      cached = q;
      cachedLogDensity = q.logDensity(point.unit());
    }
    double logDensity = level.logDensity().applyAsDouble(point.logLikelihood());
    return logDensity - cachedLogDensity - random.nextExponential();
  }

  private boolean moveIfAbove(double height, Density q, double @Nullable [] unit) {
    if (unit == null) {
      return false;
    }
    double logQ = q.logDensity(unit);
    // Inside a contour the density has a ceiling, which often settles it without a call.
    if (level.logDensity().applyAsDouble(Double.POSITIVE_INFINITY) - logQ < height) {
      return false;
    }
    double logLikelihood = level.logLikelihood().applyAsDouble(unit);
    if (level.logDensity().applyAsDouble(logLikelihood) - logQ < height) {
      return false;
    }
    point = new Point(unit, logLikelihood);
    cachedLogDensity = logQ;
    return true;
  }

  private double @Nullable [] along(double[] start, double[] direction, double length) {
    double[] unit = new double[start.length];
    for (int axis = 0; axis < unit.length; axis++) {
      unit[axis] = start[axis] + length * direction[axis];
      unit[axis] -= target.periodic(axis) ? Math.floor(unit[axis]) : 0;
      if (!(unit[axis] > 0 && unit[axis] < 1)) {
        return null;
      }
    }
    return unit;
  }
}
