package org.ptabench.samplers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ptabench.samplers.prior.Prior;

class ModelTest {
  @Test
  void fixedParametersReachTheLikelihoodButTakeNoAxis() {
    Model model =
        Model.builder()
            .parameter("a", new Prior.Uniform(0, 10))
            .parameter("b", new Prior.Fixed(7))
            .parameter("c", new Prior.Uniform(0, 4, true))
            .logLikelihood(x -> 100 * x[0] + 10 * x[1] + x[2]);
    double[] unit = {0.5, 0.25};
    assertThat(model.dimension()).isEqualTo(2);
    assertThat(List.of(model.periodic(0), model.periodic(1))).containsExactly(false, true);
    assertThat(model.logLikelihood(unit)).isEqualTo(571);
    assertThat(model.describe(unit)).isEqualTo("a = 5.0, b = 7.0, c = 1.0");
  }

  @Test
  void aNameMayBeGivenOnlyOnce() {
    Model.Builder builder = Model.builder().parameter("a", new Prior.Fixed(1));
    assertThatThrownBy(() -> builder.parameter("a", new Prior.Fixed(2)))
        .hasMessageContaining("twice");
  }
}
