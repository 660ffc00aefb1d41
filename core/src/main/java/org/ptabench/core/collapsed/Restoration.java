package org.ptabench.core.collapsed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.PulsarParameters;

/** Draws each pulsar's distance, σ, χ, δf and δḟ in turn, each given those before. */
final class Restoration {

  private final Marginal[] marginals;
  private final Model model;
  private final Evaluation evaluation;
  private final RandomGenerator random;
  private final PulsarParameters[] drawn;
  private double logWeight;

  Restoration(Marginal[] marginals, Model model, Evaluation evaluation, RandomGenerator random) {
    this.marginals = marginals;
    this.model = model;
    this.evaluation = evaluation;
    this.random = random;
    drawn = new PulsarParameters[marginals.length];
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
    double top = SigmaIntegral.highest(logWeights);
    return top
        + Math.log(Arrays.stream(logWeights).map(w -> Math.exp(w - top)).average().orElseThrow());
  }

  /** Draws for the pulsars of blocks that hold their typical channels. */
  Restored draw(List<Block> typicalBlocks) {
    for (Block block : typicalBlocks) {
      double[] distances = new double[Lanes.COUNT];
      double[] sigmas = new double[block.size];
      List<Channel> channels = new ArrayList<>();
      for (int lane = 0; lane < block.size; lane++) {
        Marginal marginal = marginals[block.pulsars[lane]];
        distances[lane] =
            model.evolves() && marginal.prior.distanceErrorKpc() > 0
                ? evaluation.drawDistance(marginal, random)
                : marginal.prior.distanceKpc();
        sigmas[lane] = evaluation.drawSigma(marginal, distances[lane], random);
        channels.add(marginal.channelLike(sigmas[lane]));
      }
      boolean typical = channels.stream().allMatch(c -> c == marginals[c.data.pulsar].typical);
      Harmonics harmonics = new Harmonics();
      evaluation.response.walk(typical ? block : new Block(channels), distances, harmonics);
      for (int lane = 0; lane < block.size; lane++) {
        drawLane(channels.get(lane), harmonics, lane, sigmas[lane], distances[lane]);
      }
    }
    return new Restored(List.of(drawn), logWeight);
  }

  private void drawLane(Channel channel, Harmonics f, int lane, double sigma, double distance) {
    double chi =
        marginals[channel.data.pulsar]
            .prior
            .chi()
            .orElseGet(
                () -> new PhasePeak(f.a[lane], f.b[lane], f.c[lane], f.d[lane]).draw(random));
    // The trend is fitted to r + s, so the wave moves its mean by the wave's own coordinates.
    double[] wave = evaluation.response.trendOfWave(f, lane, chi);
    Trend.Draw trend =
        channel.trend.draw(
            channel.factor,
            channel.coordinates[0] + wave[0],
            channel.coordinates[1] + wave[1],
            random);
    logWeight += trend.logWeight();
    drawn[channel.data.pulsar] =
        new PulsarParameters(chi, trend.df0(), trend.df1(), sigma, distance);
  }
}
