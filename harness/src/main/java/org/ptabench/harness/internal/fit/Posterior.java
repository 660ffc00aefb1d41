package org.ptabench.harness.internal.fit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Equally weighted draws, as a column for each parameter. The arrays are shared: leave them as they
 * are.
 */
public record Posterior(Map<String, double[]> columns) {
  public Posterior {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
  }

  public static Posterior ofRows(List<String> names, double[][] rows) {
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (int j = 0; j < names.size(); j++) {
      double[] column = new double[rows.length];
      for (int i = 0; i < rows.length; i++) {
        column[i] = rows[i][j];
      }
      columns.put(names.get(j), column);
    }
    return new Posterior(columns);
  }

  public List<String> names() {
    return List.copyOf(columns.keySet());
  }

  public int size() {
    return columns.values().iterator().next().length;
  }

  public boolean has(String name) {
    return columns.containsKey(name);
  }

  public double[] column(String name) {
    return Objects.requireNonNull(columns.get(name), name);
  }

  /** One draw, by name. */
  public Map<String, Double> draw(int index) {
    Map<String, Double> values = new LinkedHashMap<>();
    columns.forEach((name, column) -> values.put(name, column[index]));
    return values;
  }

  public double[][] rows() {
    return IntStream.range(0, size())
        .mapToObj(i -> columns.values().stream().mapToDouble(column -> column[i]).toArray())
        .toArray(double[][]::new);
  }
}
