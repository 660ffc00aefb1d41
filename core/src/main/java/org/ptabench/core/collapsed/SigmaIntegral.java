package org.ptabench.core.collapsed;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.internal.lanes.Lanes;

/**
 * Integrates L over σ from ln L at the nodes of {@link SigmaPanel}s. ln L is smooth but L can be a
 * spike, often against a bound, so panels are halved until L is smooth too wherever it matters.
 */
final class SigmaIntegral {
  /** The range of ln L over which eight nodes integrate L to 1e-4. */
  private static final double GENTLE = 2.5;

  /** Parts this far below the integral so far, in the logarithm, are left out. */
  private static final double NEGLIGIBLE = 14;

  private static final int DEEPEST = 64;

  /** From a panel's values to those of its lower and upper half. */
  private static final double[][] HALVING = {halving(0), halving(1)};

  private final double[][] stack = new double[2 * DEEPEST][Lanes.COUNT];
  private double reference;
  private double sum;
  private @Nullable List<Leaf> leaves;

  /** A panel that needed no halving, with ln L at its nodes and the logarithm of its integral. */
  @SuppressWarnings("ArrayRecordComponent")
  record Leaf(SigmaPanel panel, double[] values, double logMass) {}

  /** ln ∫ L dπ(σ). */
  double integrate(List<SigmaPanel> panels, double[][] values) {
    reference = Double.NEGATIVE_INFINITY;
    sum = 0;
    int best = 0;
    for (int i = 1; i < panels.size(); i++) {
      best = highest(values[i]) > highest(values[best]) ? i : best;
    }
    for (int i = 0; i < panels.size(); i++) {
      int next = (best + i) % panels.size();
      add(panels.get(next), values[next], 0);
    }
    return reference + Math.log(sum);
  }

  /** The posterior of σ. */
  SigmaPosterior posterior(List<SigmaPanel> panels, double[][] values) {
    List<Leaf> found = new ArrayList<>();
    leaves = found;
    double total = integrate(panels, values);
    leaves = null;
    return new SigmaPosterior(found, total);
  }

  private void add(SigmaPanel panel, double[] values, int depth) {
    double top = highest(values);
    double range = 0;
    for (double value : values) {
      range = Math.max(range, top - value);
    }
    // A peak between nodes rises above them by less than a tenth of the range.
    double below = reference - (top + panel.logShare);
    if (below > NEGLIGIBLE + range / 10) {
      return;
    }
    if (range > (below > 6 ? 3 : 1) * GENTLE && panel.canSplit() && depth < DEEPEST) {
      double[] lower = stack[2 * depth];
      double[] upper = stack[2 * depth + 1];
      Kernels.best().combine(HALVING[0], values, lower);
      Kernels.best().combine(HALVING[1], values, upper);
      int first = highest(upper) > highest(lower) ? 1 : 0;
      add(panel.half(first), stack[2 * depth + first], depth + 1);
      add(panel.half(1 - first), stack[2 * depth + 1 - first], depth + 1);
      return;
    }
    double mean = 0;
    for (int j = 0; j < Lanes.COUNT; j++) {
      mean += panel.weights[j] * Math.exp(values[j] - top);
    }
    double logMass =
        top + panel.logShare + Math.log(Math.max(mean, Math.exp(-Math.min(range, 30))));
    if (leaves != null) {
      leaves.add(new Leaf(panel, values.clone(), logMass));
    }
    if (logMass > reference) {
      sum = 1 + sum * Math.exp(reference - logMass);
      reference = logMass;
    } else {
      sum += Math.exp(logMass - reference);
    }
  }

  static double highest(double[] values) {
    double top = values[0];
    for (double value : values) {
      top = Math.max(top, value);
    }
    return top;
  }

  private static double[] halving(int which) {
    double[] rows = new double[Lanes.COUNT * Lanes.COUNT];
    for (int j = 0; j < Lanes.COUNT; j++) {
      double[] weights = SigmaPanel.GRID.weights((which + SigmaPanel.GRID.nodes[j]) / 2);
      for (int from = 0; from < Lanes.COUNT; from++) {
        rows[from * Lanes.COUNT + j] = weights[from];
      }
    }
    return rows;
  }
}
