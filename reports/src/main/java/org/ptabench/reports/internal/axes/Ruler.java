package org.ptabench.reports.internal.axes;

import java.util.ArrayList;
import java.util.List;
import org.ptabench.reports.internal.canvas.Anchor;
import org.ptabench.reports.internal.canvas.Text;

/** A scale laid along a length of the page, with as many ticks as can be read. */
public record Ruler(Scale scale, double length, List<Tick> ticks, Anchor anchor) {
  private static final double LEAST_GAP = 5;
  private static final double SQUARE_ROOT_OF_HALF = Math.sqrt(0.5);

  /** Labels that lie side by side give way where they would touch, zero last. Names never do. */
  public Ruler {
    if (anchor != Anchor.TOP && !scale.isNamed()) {
      ticks = spaced(ticks, (anchor == Anchor.SLOPING_END ? 11 : 9.3) / length);
    }
  }

  /** For the left of a panel. */
  public static Ruler vertical(Scale scale, double length) {
    return new Ruler(scale, length, scale.ticks(Math.max(4, (int) (length / 19))), Anchor.RIGHT);
  }

  /**
   * For the foot of a panel. Labels are thinned until they fit, and turned if they still do not.
   */
  public static Ruler horizontal(Scale scale, double length) {
    for (int most = Math.max(5, (int) (length / 26)); most >= 4; most--) {
      Ruler level = new Ruler(scale, length, scale.ticks(most), Anchor.TOP);
      if (level.fitsLevel()) {
        return level;
      }
    }
    List<Tick> ticks = scale.ticks(4);
    return new Ruler(
        scale, length, ticks, length / ticks.size() > 14 ? Anchor.SLOPING_END : Anchor.UPWARD_END);
  }

  /** For a panel that touches its neighbours: no label is so near an end as to meet theirs. */
  public static Ruler packed(Scale scale, double length, Anchor anchor) {
    double margin = 3.5 / length;
    int most = Math.max(4, (int) (length / 20));
    List<Tick> ticks = List.of();
    for (int more = 0; more < 3 && ticks.stream().filter(Tick::isMajor).count() < 2; more++) {
      ticks =
          scale.ticks(most + more).stream()
              .filter(tick -> Math.abs(tick.fraction() - 0.5) <= 0.5 - margin)
              .toList();
    }
    return new Ruler(scale, length, ticks, anchor);
  }

  /** With no ticks, for an axis whose values do not matter. */
  public static Ruler bare(Scale scale, double length) {
    return new Ruler(scale, length, List.of(), Anchor.RIGHT);
  }

  /** How far the labels reach from the axis. */
  public double depth() {
    double widest = ticks.stream().mapToDouble(tick -> text(tick).width()).max().orElse(0);
    return switch (anchor) {
      case TOP -> Style.TICK_SIZE;
      case SLOPING_END -> SQUARE_ROOT_OF_HALF * (widest + Style.TICK_SIZE);
      default -> widest;
    };
  }

  Text text(Tick tick) {
    return scale.isNamed()
        ? Text.plain(tick.label(), Style.TICK_SIZE)
        : Text.marked(tick.label(), Style.TICK_SIZE);
  }

  private static List<Tick> spaced(List<Tick> ticks, double least) {
    List<Tick> kept =
        new ArrayList<>(ticks.stream().filter(tick -> tick.label().equals("0")).toList());
    List<Tick> spaced = new ArrayList<>();
    for (Tick tick : ticks) {
      if (tick.isMajor()
          && kept.stream()
              .allMatch(other -> Math.abs(other.fraction() - tick.fraction()) >= least)) {
        kept.add(tick);
      }
      spaced.add(
          kept.stream().anyMatch(other -> other.fraction() == tick.fraction())
              ? tick
              : new Tick(tick.fraction(), ""));
    }
    return spaced;
  }

  private boolean fitsLevel() {
    double end = Double.NEGATIVE_INFINITY;
    for (Tick tick : ticks) {
      if (tick.isMajor()) {
        double half = text(tick).width() / 2;
        if (tick.fraction() * length - half < end + LEAST_GAP) {
          return false;
        }
        end = tick.fraction() * length + half;
      }
    }
    return true;
  }
}
