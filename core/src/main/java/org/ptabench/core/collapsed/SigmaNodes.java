package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ptabench.core.internal.lanes.Lanes;

/**
 * One thread's means of getting a pulsar's ln L at the nodes of its σ panels, and so its integral
 * over σ.
 */
final class SigmaNodes {
  private final Response response;
  private final PanelIntegral integral = new PanelIntegral();
  private final PhaseAverage average = new PhaseAverage();
  private final Harmonics[] harmonics;
  private final double[][] values;
  private final double[] distances = new double[Lanes.COUNT];

  SigmaNodes(Response response, int mostPanels) {
    this.response = response;
    harmonics =
        Stream.generate(Harmonics::new).limit(Math.max(1, mostPanels)).toArray(Harmonics[]::new);
    values = new double[harmonics.length][Lanes.COUNT];
  }

  /** ln L with the wave, less ln L without it. */
  double integrate(Marginal marginal, double distance) {
    Arrays.fill(distances, distance);
    if (marginal.panels.isEmpty()) {
      response.quickest(marginal.typicalBlock(), distances, harmonics[0]);
      average.run(harmonics[0]);
      return harmonics[0].constant[0] + Math.log(average.factor[0]);
    }
    return integral.integrate(() -> addAll(marginal));
  }

  PanelPosterior posterior(Marginal marginal, double distance) {
    Arrays.fill(distances, distance);
    return integral.posterior(() -> addAll(marginal));
  }

  /**
   * ln L at the best χ or more, which is far cheaper than its average and rules most panels out.
   */
  private void addAll(Marginal marginal) {
    for (int panel = 0; panel < marginal.panels.size(); panel++) {
      Harmonics f = harmonics[panel];
      response.quickest(marginal.block(panel), distances, f);
      Kernels.best().ceilings(f, marginal.nullValues[panel], values[panel]);
    }
    integral.addAll(marginal.panels, values, panel -> fillExactly(marginal, panel));
  }

  private void fillExactly(Marginal marginal, int panel) {
    average.run(harmonics[panel]);
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      values[panel][lane] =
          marginal.nullValues[panel][lane]
              + harmonics[panel].constant[lane]
              + Math.log(average.factor[lane]);
    }
  }
}
