package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.PulsarParameters;

/**
 * One thread's means of drawing each pulsar's distance, σ, χ, δf and δḟ in turn, each given those
 * before.
 */
final class Restoration {

  private final Marginal[] marginals;
  private final Model model;
  private final Evaluation evaluation;
  private final List<Block> blocks;

  /** For each block, its channels at the σ last drawn. */
  private final List<Block.Epochs> epochs;

  private final Harmonics harmonics = new Harmonics();

  /** The blocks hold every pulsar at its typical σ. */
  Restoration(Marginal[] marginals, Model model, Evaluation evaluation, List<Block> blocks) {
    this.marginals = marginals;
    this.model = model;
    this.evaluation = evaluation;
    this.blocks = blocks;
    epochs = blocks.stream().map(block -> new Block.Epochs(block.channels)).toList();
  }

  /**
   * The mean weight of a pulsar's draws with no wave: the share of its evidence that the walls
   * keep.
   */
  static double logNullShare(Marginal marginal) {
    RandomGenerator random = new SplittableRandom(0);
    double[] logWeights = new double[4096];
    for (int i = 0; i < logWeights.length; i++) {
      Channel channel = marginal.channelLike(marginal.drawNullSigma(random));
      logWeights[i] =
          channel
              .trend
              .draw(channel.factor, channel.coordinates[0], channel.coordinates[1], random)
              .logWeight();
      if (i == 63 && Arrays.stream(logWeights).allMatch(w -> w == 0)) {
        return 0;
      }
    }
    double top = Arrays.stream(logWeights).max().orElseThrow();
    return top
        + Math.log(Arrays.stream(logWeights).map(w -> Math.exp(w - top)).average().orElseThrow());
  }

  /** Given the source that the evaluation points at. */
  Restored draw(RandomGenerator random) {
    PulsarParameters[] drawn = new PulsarParameters[marginals.length];
    double[] distances = new double[Lanes.COUNT];
    double[] sigmas = new double[Lanes.COUNT];
    Channel[] channels = new Channel[Lanes.COUNT];
    double logWeight = 0;
    for (int b = 0; b < blocks.size(); b++) {
      Block block = blocks.get(b);
      for (int lane = 0; lane < block.size; lane++) {
        Marginal marginal = marginals[block.pulsars[lane]];
        distances[lane] =
            model.evolves() && marginal.prior.distanceErrorKpc() > 0
                ? evaluation.drawDistance(marginal, random)
                : marginal.prior.distanceKpc();
        sigmas[lane] = evaluation.drawSigma(marginal, distances[lane], random);
        channels[lane] = marginal.channelLike(sigmas[lane]);
        epochs.get(b).set(lane, channels[lane]);
      }
      evaluation.response.walk(block, epochs.get(b), distances, harmonics);
      for (int lane = 0; lane < block.size; lane++) {
        double chi = drawPhase(channels[lane], lane, random);
        Trend.Draw trend = drawTrend(channels[lane], lane, chi, random);
        logWeight += trend.logWeight();
        drawn[block.pulsars[lane]] =
            new PulsarParameters(chi, trend.df0(), trend.df1(), sigmas[lane], distances[lane]);
      }
    }
    return new Restored(List.of(drawn), logWeight);
  }

  private double drawPhase(Channel channel, int lane, RandomGenerator random) {
    Harmonics f = harmonics;
    return channel
        .data
        .prior
        .chi()
        .orElseGet(() -> new PhasePeak(f.a[lane], f.b[lane], f.c[lane], f.d[lane]).draw(random));
  }

  private Trend.Draw drawTrend(Channel channel, int lane, double chi, RandomGenerator random) {
    // The trend is fitted to r + s, so the wave moves its mean by the wave's own coordinates.
    double[] wave = evaluation.response.trendOfWave(harmonics, lane, chi);
    return channel.trend.draw(
        channel.factor, channel.coordinates[0] + wave[0], channel.coordinates[1] + wave[1], random);
  }
}
