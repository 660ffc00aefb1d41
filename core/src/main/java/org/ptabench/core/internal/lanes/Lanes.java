package org.ptabench.core.internal.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The layout of lane arrays, and whether the Vector API runs over them. */
public final class Lanes {
  /** Fixed, so that results do not depend on the width of the processor's vectors. */
  public static final int COUNT = 8;

  /** False without the incubator module or fused multiply-add, or with -Dptabench.vector=false. */
  public static final boolean VECTOR =
      !"false".equals(System.getProperty("ptabench.vector"))
          && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
          && Vectors.areFast();

  private Lanes() {}

  /** The value of one lane at one epoch. */
  public interface Cell {
    double at(int lane, int epoch);
  }

  /** Lays out columns of the given lengths side by side. What they leave empty is zero. */
  public static double[] interleave(int[] lengths, Cell cell) {
    double[] values = new double[COUNT * Arrays.stream(lengths).max().orElse(0)];
    for (int lane = 0; lane < lengths.length; lane++) {
      for (int k = 0; k < lengths[lane]; k++) {
        values[k * COUNT + lane] = cell.at(lane, k);
      }
    }
    return values;
  }

  /** A copy, filled up with zeros to a whole number of vectors. */
  public static double[] padded(double[] values) {
    return Arrays.copyOf(values, (values.length + COUNT - 1) / COUNT * COUNT);
  }

  /** The items in order, eight at a time. */
  public static <T> List<List<T>> groups(List<T> items) {
    return IntStream.iterate(0, i -> i < items.size(), i -> i + COUNT)
        .mapToObj(i -> items.subList(i, Math.min(i + COUNT, items.size())))
        .toList();
  }
}
