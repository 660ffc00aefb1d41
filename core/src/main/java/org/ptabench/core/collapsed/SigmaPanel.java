package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.internal.lanes.Lanes;

/**
 * A stretch of a log-uniform prior on σ, with eight nodes spaced in y = ln(1 + σ²λ). With λ at
 * least the largest eigenvalue of the whitened timing noise, ln L is analytic within π of the real
 * y axis. So weak noise needs one panel for the whole prior, and strong noise one for each factor
 * of 3 in σ.
 */
final class SigmaPanel {
  static final Chebyshev GRID = new Chebyshev(Lanes.COUNT);

  private static final double WIDTH = 2.3;
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(8);

  final double[] sigmas = new double[Lanes.COUNT];

  /** The prior's integral of each node's Lagrange polynomial. */
  final double[] weights = new double[Lanes.COUNT];

  /** The logarithm of the panel's share of the prior. */
  final double logShare;

  private final double lambda;
  private final double logRange;
  private final double from;
  private final double to;
  private volatile @Nullable List<SigmaPanel> halves;

  /** Panels that cover a prior, from small σ to large. */
  static List<SigmaPanel> cover(double minimum, double maximum, double lambda) {
    double from = Math.log1p(minimum * minimum * lambda);
    double to = Math.log1p(maximum * maximum * lambda);
    int count = (int) Math.ceil((to - from) / WIDTH);
    double width = (to - from) / count;
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new SigmaPanel(
                    lambda, Math.log(maximum / minimum), from + i * width, from + (i + 1) * width))
        .toList();
  }

  private SigmaPanel(double lambda, double logRange, double from, double to) {
    this.lambda = lambda;
    this.logRange = logRange;
    this.from = from;
    this.to = to;
    Arrays.setAll(sigmas, j -> Math.sqrt(Math.expm1(from + (to - from) * GRID.nodes[j]) / lambda));
    logShare = Math.log(logWidth() / logRange);
    int pieces = (int) Math.ceil(4 * logWidth());
    for (int piece = 0; piece < pieces; piece++) {
      for (int i = 0; i < GAUSS.getNumberOfPoints(); i++) {
        double[] basis =
            GRID.weights(position(quantile((piece + (1 + GAUSS.getPoint(i)) / 2) / pieces)));
        for (int j = 0; j < Lanes.COUNT; j++) {
          weights[j] += basis[j] * GAUSS.getWeight(i) / (2 * pieces);
        }
      }
    }
  }

  /** The σ below which a share u of this panel's prior lies. */
  double quantile(double u) {
    return sigmas[0] * Math.exp(u * logWidth());
  }

  /** Where a σ lies in the panel, from 0 to 1. */
  double position(double sigma) {
    return (Math.log1p(sigma * sigma * lambda) - from) / (to - from);
  }

  /** Whether halves would still differ by much more than rounding. */
  boolean canSplit() {
    return logWidth() > 1e-11;
  }

  SigmaPanel half(int which) {
    List<SigmaPanel> known = halves;
    if (known == null) {
      double middle = (from + to) / 2;
      known =
          List.of(
              new SigmaPanel(lambda, logRange, from, middle),
              new SigmaPanel(lambda, logRange, middle, to));
      halves = known;
    }
    return known.get(which);
  }

  private double logWidth() {
    return Math.log(sigmas[Lanes.COUNT - 1] / sigmas[0]);
  }
}
