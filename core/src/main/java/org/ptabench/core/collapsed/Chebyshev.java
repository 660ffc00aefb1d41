package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Polynomial interpolation on [0, 1] through the extrema of a Chebyshev polynomial, ends included.
 */
final class Chebyshev {
  final double[] nodes;

  /** 1 / Π (own node − each other node). */
  private final double[] scales;

  Chebyshev(int size) {
    nodes =
        IntStream.range(0, size)
            .mapToDouble(j -> (1 - Math.cos(Math.PI * j / (size - 1))) / 2)
            .toArray();
    scales = new double[size];
    Arrays.fill(scales, 1);
    double[] products = new double[size];
    double[] own = new double[size];
    for (int j = 0; j < size; j++) {
      weights(nodes[j], products);
      own[j] = products[j];
    }
    Arrays.setAll(scales, j -> 1 / own[j]);
  }

  /** The weights by which the values at the nodes give the value at x: Lagrange's, in O(size). */
  void weights(double x, double[] out) {
    double below = 1;
    for (int j = 0; j < nodes.length; j++) {
      out[j] = below * scales[j];
      below *= x - nodes[j];
    }
    double above = 1;
    for (int j = nodes.length - 1; j >= 0; j--) {
      out[j] *= above;
      above *= x - nodes[j];
    }
  }

  double[] weights(double x) {
    double[] out = new double[nodes.length];
    weights(x, out);
    return out;
  }
}
