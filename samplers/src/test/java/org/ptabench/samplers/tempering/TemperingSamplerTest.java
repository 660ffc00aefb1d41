package org.ptabench.samplers.tempering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ptabench.samplers.Context;
import org.ptabench.samplers.Result;
import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.SamplerContract;
import org.ptabench.samplers.Statistics;
import org.ptabench.samplers.known.KnownTarget;

class TemperingSamplerTest extends SamplerContract {
  @Override
  protected Sampler sampler() {
    return new TemperingSampler(500, 4, 300, 10_000);
  }

  @Override
  protected Sampler hurried() {
    return new TemperingSampler(500, 2, 200, 64);
  }

  @Test
  void itTunesItsLadderAndRunsUntilItHasTheDraws() {
    Result result =
        new TemperingSampler(3000, 4, 300, 10_000)
            .sample(KnownTarget.gaussian(3), Context.seeded(1));
    Map<String, Double> diagnostics = result.diagnostics();
    assertThat(result.effectiveSamples()).isBetween(3000.0, 6000.0);
    assertThat(diagnostics.get("r_hat")).isLessThanOrEqualTo(1.01);
    // A rate from the 512 scans of the last warm-up round has a standard error below 0.5 / √512.
    assertThat(diagnostics.get("swap_rate_min"))
        .isCloseTo(
            diagnostics.get("swap_rate_mean"), within(Statistics.SIGMAS * 0.5 / Math.sqrt(512)));
    // Syed et al.'s rate for independent states is 1 / (2 + 2 Σ r / (1 − r)) a scan.
    double odds = 1 / diagnostics.get("swap_rate_mean") - 1;
    double ideal =
        4 * diagnostics.get("scans") / (2 + 2 * (diagnostics.get("temperatures") - 1) * odds);
    assertThat(diagnostics.get("round_trips"))
        .isCloseTo(ideal, within(Statistics.SIGMAS * Math.sqrt(ideal)));
  }
}
