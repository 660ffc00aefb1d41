package org.ptabench.samplers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.ptabench.samplers.importance.Refinement;
import org.ptabench.samplers.nested.NestedSampler;

class ScreenTest {
  /** A bell whose screen gives a useless value wherever it may. */
  private record Bell(boolean screens, AtomicLong exactCalls) implements Target {
    @Override
    public int dimension() {
      return 3;
    }

    @Override
    public double logLikelihood(double[] unit) {
      exactCalls.incrementAndGet();
      return value(unit);
    }

    @Override
    public Optional<Screen> screen() {
      Screen screen =
          (unit, low, high) ->
              value(unit) < low ? low - 1e3 : value(unit) > high ? high + 1e3 : value(unit);
      return Optional.of(screen).filter(unused -> screens);
    }

    static double value(double[] unit) {
      return -Arrays.stream(unit).map(u -> Math.pow((u - 0.5) / 0.02, 2)).sum() / 2;
    }
  }

  @Test
  void aScreenSparesExactCallsAndChangesNoDraw() {
    Bell screened = new Bell(true, new AtomicLong());
    Bell plain = new Bell(false, new AtomicLong());
    Sampler nested = new NestedSampler(100, 0.1, 10);
    Result quick = nested.sample(screened, Context.seeded(1));
    Result slow = nested.sample(plain, Context.seeded(1));

    assertThat(quick.evidence()).isEqualTo(slow.evidence());
    assertThat(quick.likelihoodCalls()).isEqualTo(slow.likelihoodCalls());
    for (int i = 0; i < slow.draws().size(); i++) {
      assertThat(quick.draws().point(i)).isEqualTo(slow.draws().point(i));
      assertThat(quick.draws().logLikelihood(i)).isEqualTo(slow.draws().logLikelihood(i));
    }
    // A chain has at least ten steps, and needs only its end exactly.
    assertThat(screened.exactCalls.get()).isLessThan(plain.exactCalls.get() / 4);

    Evidence refined =
        new Refinement().refine(screened, quick, Context.seeded(1)).evidence().orElseThrow();
    assertThat(refined.logZ())
        .isCloseTo(3 * Math.log(0.02 * Math.sqrt(2 * Math.PI)), within(5 * refined.error()));
  }
}
