package org.ptabench.harness.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.ptabench.harness.internal.problem.Parallel;
import org.ptabench.harness.internal.problem.PulsarTarget;
import org.ptabench.samplers.Context;
import org.ptabench.samplers.Draws;
import org.ptabench.samplers.Evidence;

/**
 * Draws from the cube, completed with every parameter and weighed against the walls on δf and δḟ.
 *
 * @param draws equally weighted
 * @param share the share of the evidence that the walls keep
 * @param efficiency the share of the draws that still count once they are weighed
 */
record Completion(List<PulsarTarget.Draw> draws, Evidence share, double efficiency) {

  /** Completes {@code tries} draws, and keeps {@code count} of them by their weights. */
  static Completion of(PulsarTarget target, Draws sampled, int tries, int count, Context context) {
    Draws even = sampled.resample(tries, context.seed());
    long[] seeds = new SplittableRandom(~context.seed()).longs(tries).toArray();
    IntFunction<PulsarTarget.Draw> complete =
        i -> target.complete(even.point(i), new SplittableRandom(seeds[i]));
    List<PulsarTarget.Draw> draws = Parallel.map(context.threads(), tries, complete);
    double top = draws.stream().mapToDouble(PulsarTarget.Draw::logWeight).max().orElseThrow();
    double[] weights =
        draws.stream().mapToDouble(draw -> Math.exp(draw.logWeight() - top)).toArray();
    SummaryStatistics statistics = new SummaryStatistics();
    Arrays.stream(weights).forEach(statistics::addValue);
    double mean = statistics.getMean();
    Evidence share =
        new Evidence(
            top + Math.log(mean), statistics.getStandardDeviation() / (mean * Math.sqrt(tries)));
    // Systematic resampling, which keeps every draw once where the weights are equal.
    List<PulsarTarget.Draw> kept = new ArrayList<>();
    double passed = 0;
    for (int i = 0; i < tries; i++) {
      passed += weights[i] * count / statistics.getSum();
      while (kept.size() + 0.5 < passed) {
        kept.add(draws.get(i));
      }
    }
    return new Completion(
        kept,
        share,
        Math.min(1, mean * statistics.getSum() / statistics.getSumsq() * tries / count));
  }
}
