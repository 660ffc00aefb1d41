package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.pulsar.SpinNoise;

/**
 * One pulsar before any wave: its evidence, its posterior on σ, and the channels that integrate σ.
 */
final class Marginal {
  final int pulsar;
  final Series series;
  final PulsarPrior prior;

  /** Empty where σ is fixed. */
  final List<SigmaPanel> panels;

  /** ln L with no wave at each panel's nodes, less {@link #logNull}. */
  final double[][] nullValues;

  /** ln L with no wave, integrated over σ. */
  final double logNull;

  /**
   * The channel at the posterior mean of σ², which stands for all σ where the wave cannot tell them
   * apart.
   */
  final Channel typical;

  /** The share of the normal prior on the distance that lies above zero. */
  final double distanceShare;

  /** The norm of what the whitened residuals hold beyond any likely noise. */
  final double excessNorm;

  final NoiseBound bound;
  final WhiteSpectrum white;

  private final Observations data;

  /** The sum of the whitened timing noise's eigenvalues at σ = 1, with the trend left in. */
  private final double trace;

  private final @Nullable PanelPosterior nullPosterior;
  private final AtomicReferenceArray<@Nullable Block> blocks;

  Marginal(Observations data, Span span) {
    this.data = data;
    pulsar = data.pulsar;
    series = data.series;
    prior = data.prior;
    Channel noiseless = channel(0);
    SpinNoise unit = series.pulsar().noise().withSigma(1);
    trace =
        IntStream.range(0, series.size())
            .mapToDouble(k -> unit.variance(series.time(k) + 1) / Math.pow(series.error(k), 2))
            .sum();
    double lambda = largestEigenvalue(noiseless);
    boolean fixed = prior.sigmaMinimum() == prior.sigmaMaximum();
    panels =
        fixed ? List.of() : SigmaPanel.cover(prior.sigmaMinimum(), prior.sigmaMaximum(), lambda);
    double[][] values =
        panels.stream()
            .map(panel -> panel.sigmas().map(s -> channel(s).logNull).toArray())
            .toArray(double[][]::new);
    PanelIntegral integral = new PanelIntegral();
    PanelPosterior posterior =
        fixed ? null : integral.posterior(() -> integral.addAll(panels, values, panel -> {}));
    double mean = posterior == null ? 0 : posterior.mean(s -> s * s);
    typical =
        channel(
            Math.min(
                prior.sigmaMaximum(),
                Math.max(prior.sigmaMinimum(), Math.sqrt(Math.max(0, mean)))));
    double evidence = posterior == null ? typical.logNull : posterior.logEvidence();
    double variance = posterior == null ? 0 : posterior.mean(s -> Math.pow(s * s - mean, 2));
    logNull = evidence;
    nullPosterior = posterior;
    nullValues =
        Arrays.stream(values)
            .map(row -> Arrays.stream(row).map(v -> v - evidence).toArray())
            .toArray(double[][]::new);
    distanceShare =
        prior.distanceErrorKpc() > 0
            ? new NormalDistribution(null, 0, 1)
                .cumulativeProbability(prior.distanceKpc() / prior.distanceErrorKpc())
            : 1;
    excessNorm =
        Math.sqrt(
            Math.max(
                0,
                Math.pow(noiseless.residualNorm(), 2)
                    - series.size()
                    - 3 * Math.sqrt(2.0 * series.size())));
    bound = new NoiseBound(noiseless, prior, lambda, typical.sigma, variance, span);
    white = new WhiteSpectrum(noiseless);
    blocks = new AtomicReferenceArray<>(panels.size() + 1);
  }

  Channel channel(double sigma) {
    return new Channel(data, sigma);
  }

  /** A channel that gives χ, δf and δḟ as they are at a σ, to a part in 1,000. */
  Channel channelLike(double sigma) {
    return Math.abs(sigma * sigma - typical.sigma * typical.sigma) * trace < 1e-3
        ? typical
        : channel(sigma);
  }

  /** The block whose lanes are a panel's nodes. */
  Block block(int panel) {
    Block block = blocks.get(panel);
    if (block == null) {
      block =
          new Block(
              panel < panels.size()
                  ? panels.get(panel).sigmas().mapToObj(this::channel).toList()
                  : Collections.nCopies(Lanes.COUNT, typical));
      blocks.set(panel, block);
    }
    return block;
  }

  /** The block with the typical channel in every lane. */
  Block typicalBlock() {
    return block(panels.size());
  }

  double drawNullSigma(RandomGenerator random) {
    return nullPosterior == null ? typical.sigma : nullPosterior.draw(random);
  }

  /**
   * A bound on the largest eigenvalue λ of the whitened timing noise at σ = 1. The log-determinant
   * grows by Σ ln(1 + σ²λ) over all of them, which is taken at a σ where each term is below ln 2.
   */
  private double largestEigenvalue(Channel noiseless) {

    double growth = channel(1 / Math.sqrt(trace)).logDeterminant - noiseless.logDeterminant;
    return trace * Math.max(1e-6, Math.expm1(growth));
  }
}
