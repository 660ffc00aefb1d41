package org.ptabench.core.internal.lanes;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * Makes equal arrays one array. Pulsars on one schedule then stay in cache, and can share their
 * sines.
 */
public final class SharedArrays {
  private final Map<DoubleBuffer, double[]> known = new HashMap<>();

  public double[] intern(double[] values) {
    return known.computeIfAbsent(DoubleBuffer.wrap(values), key -> values);
  }
}
