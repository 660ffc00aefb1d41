package org.ptabench.reports.internal.axes;

/** A mark at a fraction of an axis. A minor tick has an empty label. */
public record Tick(double fraction, String label) {
  boolean isMajor() {
    return !label.isEmpty();
  }
}
