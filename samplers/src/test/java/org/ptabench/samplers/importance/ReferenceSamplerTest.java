package org.ptabench.samplers.importance;

import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.SamplerContract;

class ReferenceSamplerTest extends SamplerContract {
  @Override
  protected Sampler sampler() {
    return new ReferenceSampler(200, 1000, 20_000);
  }

  @Override
  protected Sampler hurried() {
    return new ReferenceSampler(60, 1000, 20_000);
  }
}
