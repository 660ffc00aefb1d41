package org.ptabench.core.collapsed;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ptabench.core.internal.lanes.Lanes;

/**
 * Integrates a pulsar's likelihood over a normal prior on its distance, cut at zero. The distance
 * sets the pulsar term's frequency, so the integrand is a spectrum: panels a few 1/T wide cover it,
 * and those that matter are halved until a polynomial follows its logarithm.
 */
final class DistanceIntegral {
  /** A panel's greatest width in frequency, times T. */
  private static final double RESOLUTION = 8;

  /** Parts this far below the integral, in the logarithm, are left out. */
  private static final double NEGLIGIBLE = 9;

  /** Beyond z² / 2 of this, a tail of the prior holds about 1e-5. */
  private static final double TAIL = 9;

  /** With its last Chebyshev terms this small, a polynomial gives the integral to about 1e-4. */
  private static final double SMOOTH = 0.005;

  private static final double[] SIXTH = Panel.GRID.coefficient(6);
  private static final double[] SEVENTH = Panel.GRID.coefficient(7);

  private final Response response;
  private final Span span;
  private final Integrand integrand;
  private final PanelIntegral integral = new PanelIntegral();
  private final double[] distances = new double[Lanes.COUNT];

  /** ln L at eight distances. */
  interface Integrand {
    /** Returns the most by which the values are off, which is 0 if they are to be {@code exact}. */
    double at(Marginal marginal, double[] distances, boolean exact, double[] out);
  }

  /** ln(L × prior density) at a panel's nodes, the highest of those, and a bound on their error. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Sampled(DistancePanel panel, double[] values, double top, double error) {}

  DistanceIntegral(Response response, Span span, Integrand integrand) {
    this.response = response;
    this.span = span;
    this.integrand = integrand;
  }

  double integrate(Marginal marginal) {
    return integral.integrate(() -> addAll(marginal))
        - Math.log(
            marginal.distanceShare * marginal.prior.distanceErrorKpc() * Math.sqrt(2 * Math.PI));
  }

  double draw(Marginal marginal, RandomGenerator random) {
    return integral.posterior(() -> addAll(marginal)).draw(random);
  }

  private void addAll(Marginal marginal) {
    List<Sampled> cover = cover(marginal);
    cover.sort((a, b) -> Double.compare(b.top, a.top));
    for (Sampled sampled : cover) {
      add(marginal, sampled);
    }
  }

  /** Steps outward from the prior's centre, until no line could outweigh the prior's fall. */
  private List<Sampled> cover(Marginal marginal) {
    double centre = marginal.prior.distanceKpc();
    double deviation = marginal.prior.distanceErrorKpc();
    double farthest = deviation * Math.sqrt(2 * (greatestGain(marginal) + TAIL));
    List<Sampled> cover = new ArrayList<>();
    for (int direction = -1; direction <= 1; direction += 2) {
      double limit = direction > 0 ? farthest : Math.min(farthest, centre);
      for (double gone = 0; gone < limit; ) {
        double edge = centre + direction * gone;
        double reach = Math.min(6 * deviation + gone, resolvedStep(marginal, edge, direction));
        gone = Math.min(limit, gone + Math.max(reach, 1e-12 * centre));
        double next = centre + direction * gone;
        cover.add(
            sample(
                marginal, new DistancePanel(Math.min(edge, next), Math.abs(next - edge)), false));
      }
    }
    return cover;
  }

  /**
   * How much ln L can rise from one distance to another. A pulsar term of norm s that meets a line
   * of norm m gains m s, where the line is the Earth term, a noise peak, or power beyond the
   * noise's.
   */
  private double greatestGain(Marginal marginal) {
    double norm = Math.sqrt(response.antenna.power(marginal.pulsar) * marginal.white.weight / 2);
    double gain = norm * (norm + 2 + marginal.excessNorm);
    // A free phase gives back the width of its peak.
    return marginal.prior.chi().isPresent()
        ? gain
        : Math.max(0, gain - Math.log(1 + 2 * Math.PI * gain) / 2);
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

  private Sampled sample(Marginal marginal, DistancePanel panel, boolean exact) {
    for (int j = 0; j < Lanes.COUNT; j++) {
      distances[j] = panel.value(Panel.GRID.nodes[j]);
    }
    double[] values = new double[Lanes.COUNT];
    double error = integrand.at(marginal, distances, exact, values);
    for (int j = 0; j < Lanes.COUNT; j++) {
      double z = (distances[j] - marginal.prior.distanceKpc()) / marginal.prior.distanceErrorKpc();
      values[j] -= z * z / 2;
    }
    return new Sampled(panel, values, PanelIntegral.highest(values), error);
  }

  private void add(Marginal marginal, Sampled sampled) {
    DistancePanel panel = sampled.panel;
    double[] values = sampled.values;
    // A line between nodes rises above them by less than a quarter of the range.
    double ceiling = sampled.top + sampled.error + (sampled.top - PanelIntegral.lowest(values)) / 4;
    double margin = Math.max(0, integral.margin(panel, ceiling));
    if (margin > NEGLIGIBLE) {
      return;
    }
    double roughness =
        Math.abs(Channel.dot(SIXTH, values)) / 3 + Math.abs(Channel.dot(SEVENTH, values));
    // A part that counts for less may be followed less well.
    double allowed = SMOOTH * (1 + margin * margin) + 1e-9 * Math.abs(sampled.top);
    if (roughness > allowed && panel.canSplit()) {
      Sampled lower = sample(marginal, panel.half(0), false);
      Sampled upper = sample(marginal, panel.half(1), false);
      add(marginal, lower.top > upper.top ? lower : upper);
      add(marginal, lower.top > upper.top ? upper : lower);
    } else {
      integral.add(panel, sampled.error > 0 ? sample(marginal, panel, true).values : values);
    }
  }
}
