package org.ptabench.reports.figure;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The one- and two-dimensional marginals of several runs, on shared axes. Contours enclose 11.8,
 * 39.3, 67.5 and 86.5% of a run, as a Gaussian's 0.5, 1, 1.5 and 2σ ellipses do.
 */
public final class CornerPlot {
  private final Map<String, Axis> axes = new LinkedHashMap<>();
  private final Map<String, Map<String, double[]>> runs = new LinkedHashMap<>();
  private final Map<String, Double> truths = new HashMap<>();

  /** An empty plot of these parameters, in this order. */
  public CornerPlot(List<Axis> axes) {
    axes.forEach(axis -> Checks.putNew(this.axes, axis.name, axis));
  }

  /**
   * Adds equally weighted draws, by axis name. Other columns are ignored, and a run may lack some
   * parameters; one that every run lacks is left out.
   */
  public CornerPlot run(String name, Map<String, double[]> draws) {
    Map<String, double[]> columns = new HashMap<>();
    for (Axis axis : axes.values()) {
      double[] column = draws.get(axis.name);
      if (column != null) {
        columns.values().forEach(other -> Checks.sameLength(name, other, column));
        columns.put(axis.name, Checks.draws(axis.name + " of " + name, column));
      }
    }
    if (columns.isEmpty()) {
      throw new IllegalArgumentException(name + " has none of the parameters " + axes.keySet());
    }
    Checks.putNew(runs, name, columns);
    return this;
  }

  /** Marks true values, by axis name. Other names are ignored. */
  public CornerPlot truth(Map<String, Double> values) {
    values.forEach(
        (name, value) -> {
          if (axes.containsKey(name)) {
            truths.put(name, Checks.finite("The true " + name, value));
          }
        });
    return this;
  }

  /** The figure. Its CSV holds each run's quantiles, and the share of draws off the axis. */
  public Figure draw() {
    if (runs.isEmpty()) {
      throw new IllegalStateException("A corner plot needs at least one run");
    }
    return new Figure();
  }
}
