package org.ptabench.core.pulsar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ptabench.core.internal.Require;

/**
 * One pulsar's observations in order of time. A residual is the measured pulse frequency less the
 * catalogue's F0 + F1 t.
 */
public final class Series {
  private final Pulsar pulsar;
  private final double[] times;
  private final double[] residuals;
  private final double[] errors;

  /** Takes observations in any order; an epoch may repeat. Times are seconds from t = 0. */
  public Series(Pulsar pulsar, double[] times, double[] residuals, double[] errors) {
    String name = pulsar.name();
    if (times.length == 0) {
      throw new IllegalArgumentException("pulsar " + name + " has no observations");
    }
    if (residuals.length != times.length || errors.length != times.length) {
      throw new IllegalArgumentException(name + " needs one residual and one error for each time");
    }
    String time = "a time of " + name;
    String residual = "a residual of " + name;
    String error = "an error bar of " + name;
    for (int k = 0; k < times.length; k++) {
      Require.notNegative(time, times[k]);
      Require.finite(residual, residuals[k]);
      Require.positive(error, errors[k]);
    }
    this.pulsar = pulsar;
    int[] order = order(times, residuals, errors);
    this.times = inOrder(times, order);
    this.residuals = inOrder(residuals, order);
    this.errors = inOrder(errors, order);
  }

  /** Ties are ordered too, so that the order of the input cannot change a result. */
  private static int[] order(double[] times, double[] residuals, double[] errors) {
    int rising = 1;
    while (rising < times.length && times[rising - 1] < times[rising]) {
      rising++;
    }
    IntStream places = IntStream.range(0, times.length);
    return rising == times.length
        ? places.toArray()
        : places
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(k -> times[k])
                    .thenComparingDouble(k -> errors[k])
                    .thenComparingDouble(k -> residuals[k]))
            .mapToInt(k -> k)
            .toArray();
  }

  private static double[] inOrder(double[] values, int[] order) {
    double[] ordered = new double[order.length];
    for (int k = 0; k < order.length; k++) {
      ordered[k] = values[order[k]];
    }
    return ordered;
  }

  public Pulsar pulsar() {
    return pulsar;
  }

  public int size() {
    return times.length;
  }

  public double time(int k) {
    return times[k];
  }

  /** The time from the observation before, or from t = 0 for the first. */
  public double interval(int k) {
    return k == 0 ? times[0] : times[k] - times[k - 1];
  }

  public double residual(int k) {
    return residuals[k];
  }

  public double error(int k) {
    return errors[k];
  }

  /** A copy of all the times. */
  public double[] times() {
    return times.clone();
  }

  /** The observations up to and including a time, if there are any. */
  public Optional<Series> until(double time) {
    int n = (int) Arrays.stream(times).filter(t -> t <= time).count();
    return n == 0
        ? Optional.empty()
        : Optional.of(
            new Series(
                pulsar,
                Arrays.copyOf(times, n),
                Arrays.copyOf(residuals, n),
                Arrays.copyOf(errors, n)));
  }

  /** The same epochs and error bars with other residuals. */
  public Series withResiduals(double[] others) {
    return new Series(pulsar, times, others, errors);
  }
}
