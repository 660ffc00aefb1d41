package org.ptabench.samplers.particle;

import org.junit.jupiter.api.Test;
import org.ptabench.samplers.Context;
import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.SamplerContract;
import org.ptabench.samplers.Statistics;
import org.ptabench.samplers.known.KnownTarget;

class ParticleSamplerTest extends SamplerContract {
  @Override
  protected Sampler sampler() {
    return new ParticleSampler(600, 10);
  }

  @Override
  protected Sampler hurried() {
    return new ParticleSampler(200, 1);
  }

  /** Near β = 1 the mass runs down the funnel, faster than particles follow unless led there. */
  @Test
  void itFollowsAPhaseChange() {
    KnownTarget funnel = KnownTarget.named("funnel").orElseThrow();
    Statistics.assertEvidence(
        new ParticleSampler().sample(funnel, Context.seeded(1)), funnel.logEvidence());
  }
}
