package org.ptabench.samplers.internal.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ptabench.samplers.Statistics.assertMean;
import static org.ptabench.samplers.Statistics.assertShare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ptabench.samplers.Cube;
import org.ptabench.samplers.Result;
import org.ptabench.samplers.Target;
import org.ptabench.samplers.internal.run.Point;
import org.ptabench.samplers.known.KnownTarget;

/** Chains that start from exact draws must still be exact, however poor their guide. */
class WalkerTest {
  private static final KnownTarget MODES = KnownTarget.named("unequal-modes").orElseThrow();
  private static final int CHAINS = 20_000;

  enum Move {
    JUMP,
    ELLIPTICAL,
    DIFFERENTIAL
  }

  @ParameterizedTest
  @EnumSource
  void aMoveLeavesThePosteriorUnchanged(Move move) {
    Target target = new Cube(4, true, MODES::logLikelihood);
    RandomGenerator random = new SplittableRandom(1);
    Guide guide = lopsidedGuide(target, random);
    List<Point> ends = new ArrayList<>();
    int moved = 0;
    for (int chain = 0; chain < CHAINS; chain++) {
      Point start = point(MODES.draw(random));
      Walker walker = new Walker(target, Level.tempered(1, target::logLikelihood), start, random);
      for (int step = 0; step < 5; step++) {
        switch (move) {
          case JUMP -> walker.jump(guide.mixture());
          case ELLIPTICAL -> walker.ellipticalSlice(guide.mixture());
          case DIFFERENTIAL -> walker.differentialSlice(guide);
        }
      }
      ends.add(walker.point());
      moved += walker.point().equals(start) ? 0 : 1;
    }
    assertThat(moved).isGreaterThan(CHAINS / 4);
    Result result = Result.of(Point.draws(ends, new double[CHAINS])).build();
    assertShare(result, unit -> MODES.mode(unit) == 1, 0.05);
    assertMean(result, WalkerTest::score, 0, 1);
    assertMean(result, unit -> score(unit) * score(unit), 1, Math.sqrt(2));
  }

  /** Off centre, and with half of its weight on the small mode. */
  private static Guide lopsidedGuide(Target target, RandomGenerator random) {
    List<Point> draws =
        Stream.generate(() -> point(Arrays.stream(MODES.draw(random)).map(u -> u + 0.01).toArray()))
            .limit(1000)
            .toList();
    return Guide.fit(
        target,
        draws,
        draws.stream().mapToDouble(draw -> 1 + 18 * MODES.mode(draw.unit())).toArray());
  }

  private static double score(double[] unit) {
    return MODES.mode(unit) == 0 ? (unit[1] - 0.25) / 0.02 : (unit[1] - 0.75) / 0.01;
  }

  private static Point point(double[] unit) {
    return new Point(unit, MODES.logLikelihood(unit));
  }
}
