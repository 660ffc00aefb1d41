package org.ptabench.reports.internal.axes;

import java.util.ArrayList;
import java.util.List;

/** A scale that runs the other way. */
public record MirroredScale(Scale original) implements Scale {
  @Override
  public double fraction(double value) {
    return 1 - original.fraction(value);
  }

  @Override
  public Notation notation() {
    return original.notation();
  }

  @Override
  public List<Tick> ticks(int most) {
    List<Tick> ticks = new ArrayList<>();
    original.ticks(most).forEach(tick -> ticks.add(0, new Tick(1 - tick.fraction(), tick.label())));
    return ticks;
  }
}
