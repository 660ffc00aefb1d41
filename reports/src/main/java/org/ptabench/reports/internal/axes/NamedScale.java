package org.ptabench.reports.internal.axes;

import java.util.List;
import java.util.stream.IntStream;

/** Categories, at the values 0, 1, 2 and so on. */
public record NamedScale(List<String> names) implements Scale {
  @Override
  public double fraction(double value) {
    return (value + 0.5) / names.size();
  }

  @Override
  public List<Tick> ticks(int most) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> new Tick(fraction(i), names.get(i)))
        .toList();
  }

  @Override
  public boolean isNamed() {
    return true;
  }
}
