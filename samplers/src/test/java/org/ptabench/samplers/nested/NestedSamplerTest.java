package org.ptabench.samplers.nested;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ptabench.samplers.Context;
import org.ptabench.samplers.Cube;
import org.ptabench.samplers.DeadPoints;
import org.ptabench.samplers.Draws;
import org.ptabench.samplers.Result;
import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.SamplerContract;

class NestedSamplerTest extends SamplerContract {
  @Override
  protected Sampler sampler() {
    return new NestedSampler(300, 0.02, 10);
  }

  @Override
  protected Sampler hurried() {
    return new NestedSampler(100, 0.1, 1);
  }

  /** Rebuilds the run as anesthetic does, from births and deaths alone. */
  @Test
  void theDeadPointsGiveBackTheEvidence() {
    Result result = sampler().sample(Cube.gaussian(2, 0.05, 0), Context.seeded(1));
    DeadPoints dead = result.deadPoints().orElseThrow();
    int size = dead.draws().size();
    double volume = 1;
    double evidence = 0;
    for (int i = 0; i < size; i++) {
      double contour = dead.draws().logLikelihood(i);
      long live =
          IntStream.range(i, size).filter(j -> dead.birthLogLikelihood(j) < contour).count();
      double shell = i == size - 1 ? volume : -volume * Math.expm1(-1.0 / live);
      evidence += shell * Math.exp(contour);
      volume -= shell;
    }
    assertThat(Math.log(evidence)).isCloseTo(result.evidence().orElseThrow().logZ(), within(1e-9));
  }

  @Test
  void theInsertionCheckNoticesPointsThatComeInTooLow() {
    assertThat(insertionWarnings(1)).isEmpty();
    assertThat(insertionWarnings(0.9)).singleElement().asString().contains("uniform ranks");
  }

  private static List<String> insertionWarnings(double highestBirth) {
    RandomGenerator random = new SplittableRandom(1);
    InsertionRanks ranks = new InsertionRanks();
    for (int batch = 0; batch < 50; batch++) {
      ranks.add(
          random.doubles(400).sorted().toArray(),
          random.doubles(100, 0, highestBirth).toArray(),
          random);
    }
    Result.Builder result = Result.of(Draws.equallyWeighted(new double[1][0], new double[1]));
    ranks.describe(result);
    return result.build().warnings();
  }
}
