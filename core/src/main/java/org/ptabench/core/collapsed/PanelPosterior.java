package org.ptabench.core.collapsed;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** The posterior of one pulsar's σ or distance, as the pieces of its integral. */
record PanelPosterior(List<Piece> pieces, double logEvidence) {
  /**
   * A panel that needed no halving, with ln L at its fine nodes and the logarithm of its integral.
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Piece(Panel panel, double[] values, double logMass) {}

  double mean(DoubleUnaryOperator function) {
    double sum = 0;
    double total = 0;
    for (Piece piece : pieces) {
      Panel panel = piece.panel;
      for (int j = 0; j < piece.values.length; j++) {
        double weight =
            panel.weights()[j]
                * Math.exp(Math.min(30, piece.values[j] + panel.logShare() - logEvidence));
        sum += weight * function.applyAsDouble(panel.value(Panel.FINE.nodes[j]));
        total += weight;
      }
    }
    return sum / total;
  }

  /** Picks a piece by its mass, and then a value within it by rejection from the prior. */
  double draw(RandomGenerator random) {
    double left = random.nextDouble();
    Piece piece = pieces.get(0);
    for (int i = 0; i < pieces.size() && left >= 0; i++) {
      piece = pieces.get(i);
      left -= Math.exp(piece.logMass - logEvidence);
    }
    double ceiling = PanelIntegral.highest(piece.values) + 0.25;
    while (true) {
      double position = piece.panel.position(random.nextDouble());
      if (!piece.panel.canSplit()
          || ceiling - Channel.dot(Panel.FINE.weights(position), piece.values)
              < random.nextExponential()) {
        return piece.panel.value(position);
      }
    }
  }
}
