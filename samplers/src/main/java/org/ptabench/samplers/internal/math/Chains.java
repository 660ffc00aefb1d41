package org.ptabench.samplers.internal.math;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Diagnostics for one quantity in several Markov chains of one length, as defined by Vehtari,
 * Gelman, Simpson, Carpenter and Bürkner (2021). Each chain is split in two, so that a drift shows
 * too.
 */
public final class Chains {
  private final double[][] halves;
  private final double[] means;
  private final int length;
  private final double within;
  private final double total;

  /** Takes values by chain and then by draw, at least four draws to a chain. */
  public Chains(double[][] chains) {
    length = chains[0].length / 2;
    halves = new double[2 * chains.length][];
    Arrays.setAll(
        halves, h -> Arrays.copyOfRange(chains[h / 2], h % 2 * length, (h % 2 + 1) * length));
    means = Arrays.stream(halves).mapToDouble(StatUtils::mean).toArray();
    within = StatUtils.mean(Arrays.stream(halves).mapToDouble(StatUtils::variance).toArray());
    total = within * (length - 1) / length + StatUtils.variance(means);
  }

  /** The chains with each value replaced by the normal score of its rank among them all. */
  public static Chains rankNormalised(double[][] chains) {
    double[] ranks = ranks(Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray());
    double[][] scores = new double[chains.length][chains[0].length];
    for (int i = 0; i < ranks.length; i++) {
      double share = (ranks[i] - 0.375) / (ranks.length + 0.25);
      scores[i / chains[0].length][i % chains[0].length] = Math.sqrt(2) * Erf.erfInv(2 * share - 1);
    }
    return new Chains(scores);
  }

  /** Rank-normalised distances from the median, in which chains of unequal spread disagree. */
  public static Chains folded(double[][] chains) {
    double[] all = Arrays.stream(chains).flatMapToDouble(Arrays::stream).toArray();
    double median = StatUtils.percentile(all, 50);
    return rankNormalised(
        Arrays.stream(chains)
            .map(chain -> Arrays.stream(chain).map(x -> Math.abs(x - median)).toArray())
            .toArray(double[][]::new));
  }

  /** Ranks from 1, with equal values sharing the mean of theirs. */
  public static double[] ranks(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double[] ranks = new double[values.length];
    Arrays.setAll(
        ranks,
        i ->
            (countBelow(sorted, values[i]) + countBelow(sorted, Math.nextUp(values[i])) + 1) / 2.0);
    return ranks;
  }

  /** How many of the sorted values are less than x. */
  public static int countBelow(double[] sorted, double x) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** R-hat, which is near 1 when the chains agree. */
  public double rHat() {
    return total == 0 ? 1 : Math.sqrt(total / within);
  }

  /** The effective sample size, by Geyer's initial monotone sequence; at most the real size. */
  public double effectiveSize() {
    double time = -1;
    double pair = Double.POSITIVE_INFINITY;
    for (int lag = 0; lag + 1 < length && total > 0; lag += 2) {
      pair = Math.min(pair, autocorrelation(lag) + autocorrelation(lag + 1));
      if (pair <= 0) {
        break;
      }
      time += 2 * pair;
    }
    return halves.length * (double) length / Math.max(1, time);
  }

  /** The standard error of the mean of all the values. */
  public double errorOfMean() {
    return Math.sqrt(total / effectiveSize());
  }

  private double autocorrelation(int lag) {
    double sum = 0;
    for (int h = 0; h < halves.length; h++) {
      for (int t = lag; t < length; t++) {
        sum += (halves[h][t] - means[h]) * (halves[h][t - lag] - means[h]);
      }
    }
    return 1 - (within - sum / (halves.length * (length - 1.0))) / total;
  }
}
