package org.ptabench.reports.internal.axes;

import java.util.List;

/** From 0 to 2π, marked in quarters of a turn. */
public record TurnScale() implements Scale {
  @Override
  public double fraction(double radians) {
    return radians / (2 * Math.PI);
  }

  @Override
  public List<Tick> ticks(int most) {
    return List.of(
        new Tick(0, "0"),
        new Tick(0.25, "π/2"),
        new Tick(0.5, "π"),
        new Tick(0.75, "3π/2"),
        new Tick(1, "2π"));
  }
}
