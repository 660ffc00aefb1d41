package org.ptabench.samplers.importance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ptabench.samplers.Statistics.assertEvidence;

import org.junit.jupiter.api.Test;
import org.ptabench.samplers.Context;
import org.ptabench.samplers.Result;
import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.SamplerContract;
import org.ptabench.samplers.known.KnownTarget;

class ReferenceSamplerTest extends SamplerContract {
  @Override
  protected Sampler sampler() {
    return new ReferenceSampler(200, 1000, 20_000);
  }

  @Override
  protected Sampler hurried() {
    return new ReferenceSampler(60, 1000, 20_000);
  }

  /** Here nothing needs raising: the search is rough, and the refinement mends it. */
  @Test
  @Override
  protected void aHurriedRunInManyDimensionsSaysWhatToRaise() {
    Result result = hurried().sample(KnownTarget.gaussian(32), Context.seeded(1));
    assertThat(result.diagnostics().get("chain_memory")).isGreaterThan(0.25);
    assertEvidence(result, 0);
    assertThat(result.warnings()).isEmpty();
  }
}
