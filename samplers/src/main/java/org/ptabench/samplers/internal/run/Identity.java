package org.ptabench.samplers.internal.run;

import java.io.Serializable;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.SequentialTarget;
import org.ptabench.samplers.Setting;
import org.ptabench.samplers.Target;

/**
 * What must be the same for a checkpoint to belong to a run.
 *
 * @param target the target's answers at a few fixed points, which other data or priors would change
 */
record Identity(String sampler, String settings, long seed, String target) implements Serializable {
  private static final int PROBES = 32;

  static Identity of(Sampler sampler, Run run) {
    Target target = run.target();
    StringJoiner answers = new StringJoiner(";");
    IntStream.range(0, target.dimension()).forEach(axis -> answers.add("" + target.periodic(axis)));
    answers.add(target instanceof SequentialTarget data ? data.steps() + " steps" : "whole");
    RandomGenerator random = new SplittableRandom(0);
    for (int probe = 0; probe < PROBES; probe++) {
      double[] unit = PriorDraws.uniform(target.dimension(), random);
      answers.add(target.describe(unit) + run.checked(target::logLikelihood, unit));
    }
    return new Identity(
        sampler.name(), Setting.of(sampler).toString(), run.context().seed(), answers.toString());
  }

  /** How the run that wrote a checkpoint differs from this one, if it does. */
  Optional<String> difference(Identity writer) {
    if (!sampler.equals(writer.sampler)) {
      return Optional.of("the sampler " + writer.sampler);
    } else if (!settings.equals(writer.settings)) {
      return Optional.of("other settings, " + writer.settings);
    } else if (seed != writer.seed) {
      return Optional.of("another seed, " + writer.seed);
    } else if (!target.equals(writer.target)) {
      return Optional.of("other data or priors");
    }
    return Optional.empty();
  }
}
