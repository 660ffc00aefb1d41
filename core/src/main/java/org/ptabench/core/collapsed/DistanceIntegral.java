package org.ptabench.core.collapsed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ptabench.core.internal.lanes.Lanes;

/**
 * Integrates a pulsar's likelihood over a normal prior on its distance, cut at zero. The distance
 * sets the pulsar term's frequency, so the integrand is a spectrum: panels a few 1/T wide cover it,
 * and those that hold a line are halved until it is resolved.
 */
final class DistanceIntegral {
  /** A panel's greatest width in frequency, times T. */
  private static final double RESOLUTION = 8;

  /** Parts this far below the integral, in the logarithm, are left out. */
  private static final double NEGLIGIBLE = 9;

  /** Beyond z² / 2 of this, a tail of the prior holds less than 3e-4. */
  private static final double TAIL = 6;

  /** Clenshaw and Curtis's weights for eight nodes on [0, 1]. */
  private static final double[] WEIGHTS =
      IntStream.range(0, Lanes.COUNT).mapToDouble(DistanceIntegral::weight).toArray();

  private final Response response;
  private final Span span;
  private final Integrand integrand;
  private final double[] distances = new double[Lanes.COUNT];
  private final List<Panel> leaves = new ArrayList<>();
  private double logTotal;

  /** ln L at eight distances. */
  interface Integrand {
    void at(Marginal marginal, double[] distances, double[] out);
  }

  /** With ln(L × prior density) at its nodes, and the highest of those. */
  private static final class Panel {
    final double from;
    final double width;
    final double[] values = new double[Lanes.COUNT];
    double top;
    double logMass;

    Panel(double from, double width) {
      this.from = from;
      this.width = width;
    }
  }

  DistanceIntegral(Response response, Span span, Integrand integrand) {
    this.response = response;
    this.span = span;
    this.integrand = integrand;
  }

  double integrate(Marginal marginal) {
    List<Panel> panels = cover(marginal);
    panels.sort(Comparator.comparingDouble(panel -> -panel.top));
    leaves.clear();
    logTotal = Double.NEGATIVE_INFINITY;
    for (Panel panel : panels) {
      add(marginal, panel);
    }
    double deviation = marginal.prior.distanceErrorKpc();
    double kept = marginal.distanceShare;
    return logTotal - Math.log(kept * deviation * Math.sqrt(2 * Math.PI));
  }

  double draw(Marginal marginal, RandomGenerator random) {
    integrate(marginal);
    double left = random.nextDouble();
    Panel leaf = leaves.get(0);
    for (int i = 0; i < leaves.size() && left >= 0; i++) {
      leaf = leaves.get(i);
      left -= Math.exp(leaf.logMass - logTotal);
    }
    while (true) {
      double u = random.nextDouble();
      if (leaf.top + 0.5 - MathArrays.linearCombination(SigmaPanel.GRID.weights(u), leaf.values)
          < random.nextExponential()) {
        return leaf.from + u * leaf.width;
      }
    }
  }

  /** Steps outward from the prior's centre, until no line could outweigh the prior's fall. */
  private List<Panel> cover(Marginal marginal) {
    double centre = Math.max(0, marginal.prior.distanceKpc());
    double deviation = marginal.prior.distanceErrorKpc();
    double gain = greatestGain(marginal);
    List<Panel> panels = new ArrayList<>();
    for (int direction = -1; direction <= 1; direction += 2) {
      double edge = centre;
      double z = 0;
      while ((direction > 0 || edge > 0) && z * z / 2 < gain + TAIL) {
        double reach =
            Math.min(deviation * Math.max(2.25, z / 2), resolvedStep(marginal, edge, direction));
        double next = Math.max(0, edge + direction * Math.max(reach, 1e-12 * centre));
        panels.add(panel(marginal, Math.min(edge, next), Math.abs(next - edge)));
        edge = next;
        z = Math.abs(edge - centre) / deviation;
      }
    }
    return panels;
  }

  /**
   * How much ln L can rise from one distance to another. A pulsar term of norm s that meets a line
   * of norm m gains m s, where the line is the Earth term, a noise peak, or power beyond the
   * noise's.
   */
  private double greatestGain(Marginal marginal) {
    double norm =
        Math.hypot(
                response.antenna.real[marginal.pulsar], response.antenna.imaginary[marginal.pulsar])
            * Math.sqrt(marginal.white.weight / 2);
    double gain = norm * (norm + 2 + marginal.excessNorm);
    // A free phase gives back the width of its peak.
    return marginal.prior.chi().isPresent()
        ? gain
        : Math.max(0, gain - Math.log1p(2 * Math.PI * gain) / 2);
  }

  /**
   * The change in distance that moves the pulsar term by a panel's width, or by a third of its
   * frequency.
   */
  private double resolvedStep(Marginal marginal, double distance, int direction) {
    double perKpc = response.antenna.youthPerKpc(marginal.pulsar);
    double youth = response.antenna.youthAt(span.end()) + perKpc * distance;
    double cycles = response.omega() * Math.pow(youth, -3.0 / 8) * span.length();
    double factor = Math.pow(1 - direction * Math.min(1.0 / 3, RESOLUTION / cycles), -8.0 / 3);
    return youth * Math.abs(factor - 1) / perKpc;
  }

  private Panel panel(Marginal marginal, double from, double width) {
    Panel panel = new Panel(from, width);
    for (int j = 0; j < Lanes.COUNT; j++) {
      distances[j] = from + width * SigmaPanel.GRID.nodes[j];
    }
    integrand.at(marginal, distances, panel.values);
    for (int j = 0; j < Lanes.COUNT; j++) {
      double z = (distances[j] - marginal.prior.distanceKpc()) / marginal.prior.distanceErrorKpc();
      panel.values[j] -= z * z / 2;
    }
    panel.top = SigmaIntegral.highest(panel.values);
    return panel;
  }

  private void add(Marginal marginal, Panel panel) {
    double range = 0;
    double mean = 0;
    for (int j = 0; j < Lanes.COUNT; j++) {
      range = Math.max(range, panel.top - panel.values[j]);
      mean += WEIGHTS[j] * Math.exp(panel.values[j] - panel.top);
    }
    double ceiling = panel.top + Math.log(panel.width);
    double below = logTotal - ceiling;
    // A line between nodes rises above them by less than a quarter of the range.
    if (below > NEGLIGIBLE + range / 4) {
      return;
    }
    if (range > (below > 2 ? 10 : 4) + 1e-12 * Math.abs(panel.top)
        && panel.width > 1e-12 * marginal.prior.distanceErrorKpc()) {
      Panel lower = panel(marginal, panel.from, panel.width / 2);
      Panel upper = panel(marginal, panel.from + panel.width / 2, panel.width / 2);
      add(marginal, lower.top > upper.top ? lower : upper);
      add(marginal, lower.top > upper.top ? upper : lower);
      return;
    }
    panel.logMass = ceiling + Math.log(mean);
    leaves.add(panel);
    double larger = Math.max(logTotal, panel.logMass);
    logTotal = larger + Math.log1p(Math.exp(Math.min(logTotal, panel.logMass) - larger));
  }

  private static double weight(int node) {
    int n = Lanes.COUNT - 1;
    double sum = 1;
    for (int k = 1; k <= n / 2; k++) {
      sum -= 2 * Math.cos(2 * Math.PI * k * node / n) / (4 * k * k - 1);
    }
    return sum / (node == 0 || node == n ? 2 * n : n);
  }
}
