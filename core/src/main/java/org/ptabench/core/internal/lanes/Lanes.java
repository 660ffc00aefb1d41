package org.ptabench.core.internal.lanes;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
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

  /** An item's value at one epoch. */
  public interface Cell<T> {
    double at(T item, int epoch);
  }

  /** Lays out the items' columns side by side. What they leave empty is zero. */
  public static <T> double[] interleave(List<T> items, ToIntFunction<T> length, Cell<T> cell) {
    double[] values = new double[COUNT * items.stream().mapToInt(length).max().orElse(0)];
    for (int lane = 0; lane < items.size(); lane++) {
      T item = items.get(lane);
      for (int k = length.applyAsInt(item) - 1; k >= 0; k--) {
        values[k * COUNT + lane] = cell.at(item, k);
      }
    }
    return values;
  }

  /** An item for every lane: spare lanes repeat the last. */
  public static <T> List<T> filled(List<T> items) {
    return IntStream.range(0, COUNT)
        .mapToObj(lane -> items.get(Math.min(lane, items.size() - 1)))
        .toList();
  }

  /** A copy, filled up with zeros to a whole number of vectors. */
  public static double[] padded(double[] values) {
    return Arrays.copyOf(values, (values.length + COUNT - 1) / COUNT * COUNT);
  }

  /** A copy in single precision. */
  public static float[] singles(double[] values) {
    float[] singles = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      singles[i] = (float) values[i];
    }
    return singles;
  }

  /** The items in order, eight at a time. */
  public static <T> List<List<T>> groups(List<T> items) {
    return IntStream.iterate(0, i -> i < items.size(), i -> i + COUNT)
        .mapToObj(i -> items.subList(i, Math.min(i + COUNT, items.size())))
        .toList();
  }
}
