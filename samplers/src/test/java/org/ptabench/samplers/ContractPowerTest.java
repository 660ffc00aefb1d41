package org.ptabench.samplers;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.ptabench.samplers.nested.NestedSampler;

/** The contract is worth having only if a sampler that is wrong fails it. */
class ContractPowerTest {
  private static final Sampler SOUND = new NestedSampler(300, 0.02, 10);

  @Test
  void aSamplerThatIsALittleTooHotFails() {
    SamplerContract contract =
        contractOf(
            (target, context) ->
                SOUND.sample(
                    new Cube(target.dimension(), unit -> 0.9 * target.logLikelihood(unit)),
                    context));
    assertThatThrownBy(contract::theQuotedErrorIsHonest).isInstanceOf(AssertionError.class);
  }

  @Test
  void aSamplerThatQuotesHalfItsErrorFails() {
    SamplerContract contract =
        contractOf(
            (target, context) -> {
              Result result = SOUND.sample(target, context);
              Evidence honest = result.evidence().orElseThrow();
              return result.toBuilder()
                  .evidence(new Evidence(honest.logZ(), honest.error() / 2))
                  .build();
            });
    assertThatThrownBy(contract::theQuotedErrorIsHonest).isInstanceOf(AssertionError.class);
  }

  @Test
  void aSamplerThatLosesASmallModeFails() {
    SamplerContract contract =
        contractOf(
            (target, context) ->
                SOUND.sample(
                    new Cube(
                        target.dimension(),
                        unit -> unit[0] < 0.5 ? target.logLikelihood(unit) : -1e9),
                    context));
    assertThatThrownBy(contract::aSmallModeIsKeptInProportion).isInstanceOf(AssertionError.class);
  }

  private static SamplerContract contractOf(BiFunction<Target, Context, Result> algorithm) {
    Sampler faulty =
        new Sampler() {
          @Override
          public String name() {
            return "faulty";
          }

          @Override
          public Result sample(Target target, Context context) {
            return algorithm.apply(target, context);
          }
        };
    return new SamplerContract() {
      @Override
      protected Sampler sampler() {
        return faulty;
      }

      @Override
      protected Sampler hurried() {
        return faulty;
      }
    };
  }
}
