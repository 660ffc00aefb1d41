package org.ptabench.core.collapsed;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.ptabench.core.internal.lanes.Lanes;

/** The posterior of one pulsar's σ, as the pieces of its integral. */
record SigmaPosterior(List<SigmaIntegral.Leaf> leaves, double logEvidence) {
  double mean(DoubleUnaryOperator function) {
    double sum = 0;
    double total = 0;
    for (SigmaIntegral.Leaf leaf : leaves) {
      SigmaPanel panel = leaf.panel();
      for (int j = 0; j < Lanes.COUNT; j++) {
        double weight =
            panel.weights[j]
                * Math.exp(Math.min(30, leaf.values()[j] + panel.logShare - logEvidence));
        sum += weight * function.applyAsDouble(panel.sigmas[j]);
        total += weight;
      }
    }
    return sum / total;
  }

  /** Picks a piece by its mass, and then σ within it by rejection from the prior. */
  double draw(RandomGenerator random) {
    double left = random.nextDouble();
    SigmaIntegral.Leaf leaf = leaves.get(0);
    for (int i = 0; i < leaves.size() && left >= 0; i++) {
      leaf = leaves.get(i);
      left -= Math.exp(leaf.logMass() - logEvidence);
    }
    double ceiling = SigmaIntegral.highest(leaf.values()) + 0.25;
    while (true) {
      double sigma = leaf.panel().quantile(random.nextDouble());
      if (!leaf.panel().canSplit()) {
        return sigma;
      }
      double[] weights = SigmaPanel.GRID.weights(leaf.panel().position(sigma));
      if (ceiling - MathArrays.linearCombination(weights, leaf.values())
          < random.nextExponential()) {
        return sigma;
      }
    }
  }
}
