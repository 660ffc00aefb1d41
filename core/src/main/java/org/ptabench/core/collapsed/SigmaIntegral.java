package org.ptabench.core.collapsed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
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
  private static final double NEGLIGIBLE = 12;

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

  /**
   * ln ∫ L dπ(σ).
   *
   * @param values for each panel, upper bounds on ln L at its nodes
   * @param makeExact replaces one panel's bounds with the values
   */
  double integrate(List<SigmaPanel> panels, double[][] values, IntConsumer makeExact) {
    reference = Double.NEGATIVE_INFINITY;
    sum = 0;
    int best = 0;
    for (int i = 1; i < panels.size(); i++) {
      best = highest(values[i]) > highest(values[best]) ? i : best;
    }
    for (int i = 0; i < panels.size(); i++) {
      int next = (best + i) % panels.size();
      if (!isNegligible(panels.get(next), values[next], reference)) {
        makeExact.accept(next);
        add(panels.get(next), values[next], 0);
      }
    }
    return reference + Math.log(sum);
  }

  /** The posterior of σ. */
  SigmaPosterior posterior(List<SigmaPanel> panels, double[][] values, IntConsumer makeExact) {
    List<Leaf> found = new ArrayList<>();
    leaves = found;
    double total = integrate(panels, values, makeExact);
    leaves = null;
    return new SigmaPosterior(found, total);
  }

  private void add(SigmaPanel panel, double[] values, int depth) {
    double top = highest(values);
    double range = 0;
    for (double value : values) {
      range = Math.max(range, top - value);
    }
    if (isNegligible(panel, values, reference)) {
      return;
    }
    // A part that counts for less may be integrated less well.
    double below = reference - (top + panel.logShare);
    if (range > GENTLE + Math.max(0, below) && panel.canSplit() && depth < DEEPEST) {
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

  /** Whether a panel with these values, or lower ones, adds nothing to an integral of some size. */
  private static boolean isNegligible(SigmaPanel panel, double[] values, double logIntegral) {
    double top = values[0];
    double bottom = top;
    for (double value : values) {
      top = Math.max(top, value);
      bottom = Math.min(bottom, value);
    }
    // A peak between nodes rises above them by a small part of the range, least at an end, where
    // they crowd.
    boolean atEnd = top == values[0] || top == values[Lanes.COUNT - 1];
    return top + (top - bottom) / (atEnd ? 100 : 10) + panel.logShare < logIntegral - NEGLIGIBLE;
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
