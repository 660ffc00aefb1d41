package org.ptabench.samplers.internal.mixture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ptabench.samplers.Cube;
import org.ptabench.samplers.Draws;
import org.ptabench.samplers.Result;
import org.ptabench.samplers.Statistics;
import org.ptabench.samplers.Target;
import org.ptabench.samplers.internal.math.Weights;
import org.ptabench.samplers.known.KnownTarget;

class MixtureTest {
  @Test
  void theDensityIsNormalisedAndTheDrawsFollowIt() {
    Mixture mixture =
        fit(new Cube(2, true, unit -> 0), KnownTarget.named("shells").orElseThrow()::draw, 500);
    int side = 500;
    double total = 0;
    double corner = 0;
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < side; j++) {
        double mass =
            Math.exp(mixture.logDensity(new double[] {(i + 0.5) / side, (j + 0.5) / side}))
                / (side * side);
        total += mass;
        corner += i < 0.3 * side && j < 0.4 * side ? mass : 0;
      }
    }
    assertThat(total).isCloseTo(1, within(1e-4));
    RandomGenerator random = new SplittableRandom(2);
    double[][] draws =
        Stream.generate(() -> mixture.draw(random))
            .filter(Objects::nonNull)
            .limit(100_000)
            .toArray(double[][]::new);
    Result result = Result.of(Draws.equallyWeighted(draws, new double[draws.length])).build();
    Statistics.assertShare(result, unit -> unit[0] < 0.3 && unit[1] < 0.4, corner);
  }

  @Test
  void itTakesAsManyComponentsAsTheShapeNeeds() {
    KnownTarget gaussian = KnownTarget.gaussian(8);
    assertThat(fit(gaussian, gaussian::draw, 500).components()).isOne();
    KnownTarget eggBox = KnownTarget.named("egg-box").orElseThrow();
    assertThat(fit(eggBox, eggBox::draw, 2000).components()).isGreaterThanOrEqualTo(18);
  }

  /** The ridge is a thousandth as wide as it is long. One bell would lose over four nats on it. */
  @Test
  void aThinCurvedRidgeIsFollowedToWithinANat() {
    double width = 5e-4;
    Function<RandomGenerator, double[]> ridge =
        random -> {
          double x = random.nextDouble(0.25, 0.75);
          return new double[] {x, random.nextGaussian(0.3 + 4 * (x - 0.5) * (x - 0.5), width)};
        };
    Mixture mixture = fit(new Cube(2, unit -> 0), ridge, 1000);
    RandomGenerator random = new SplittableRandom(2);
    double fitted =
        DoubleStream.generate(() -> mixture.logDensity(ridge.apply(random)))
            .limit(10_000)
            .average()
            .orElseThrow();
    double ideal = Math.log(2) + Cube.logNormal(width, width);
    assertThat(ideal - fitted).isBetween(0.0, 1.0);
  }

  private static Mixture fit(Target target, Function<RandomGenerator, double[]> source, int count) {
    RandomGenerator random = new SplittableRandom(1);
    double[][] units =
        Stream.generate(() -> source.apply(random)).limit(count).toArray(double[][]::new);
    return Mixture.fit(target, units, Weights.normalised(new double[count]), 9);
  }
}
