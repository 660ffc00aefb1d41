package org.ptabench.reports.figure;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Seeded draws and plain grids, for tests. */
final class Draws {
  private final Random random;

  Draws(long seed) {
    random = new Random(seed);
  }

  double[] normal(int count, double mean, double sigma) {
    return DoubleStream.generate(() -> mean + sigma * random.nextGaussian()).limit(count).toArray();
  }

  double[] uniform(int count, double low, double high) {
    return random.doubles(count, low, high).toArray();
  }

  static double[] constant(int count, double value) {
    return DoubleStream.generate(() -> value).limit(count).toArray();
  }

  static double[] evenly(int count, double low, double high) {
    return IntStream.range(0, count)
        .mapToDouble(i -> low + (high - low) * i / (count - 1))
        .toArray();
  }

  static double[] join(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }

  static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }

  static double[] combine(double[] first, double[] second, DoubleBinaryOperator function) {
    return IntStream.range(0, first.length)
        .mapToDouble(i -> function.applyAsDouble(first[i], second[i]))
        .toArray();
  }
}
