package org.ptabench.core.wave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ptabench.core.Fixtures;
import org.ptabench.core.pulsar.PaperArray;
import org.ptabench.core.pulsar.Pulsar;

class WaveTest {
  private static final List<Pulsar> ARRAY = PaperArray.pulsars();

  @Test
  void pulsarPhasesAreThoseOfThePaper() {
    Wave wave = new Wave(Model.PSR_EARTH, Convention.PUBLISHED, Source.TABLE_1);
    assertThat(
            ARRAY.stream()
                .limit(3)
                .mapToDouble(p -> wave.pulsarPhase(p, p.distanceKpc().orElseThrow()))
                .toArray())
        .containsExactly(new double[] {2.20508, 3.73837, 4.64343}, within(1e-5));
  }

  @Test
  void timingNoiseHasThePapersRange() {
    double[] sigmas = ARRAY.stream().mapToDouble(p -> p.noise().sigma()).sorted().toArray();
    assertThat(sigmas[0]).isCloseTo(1.67e-26, withinPercentage(0.5));
    assertThat(sigmas[23]).isCloseTo(5.51e-24, withinPercentage(0.5));
    assertThat(sigmas[46]).isCloseTo(2.56e-19, withinPercentage(0.5));
  }

  @ParameterizedTest
  @EnumSource(Convention.class)
  void aQuarterTurnInPsiWithAHalfTurnInPhaseChangesNothing(Convention convention) {
    Source s = Fixtures.SOURCE;
    Source copy =
        new Source(
            s.omega(),
            s.phi0() + Math.PI,
            s.psi() + Math.PI / 2,
            s.iota(),
            s.delta(),
            s.alpha(),
            s.h0(),
            s.chirpMass());
    assertThat(redshift(Model.CHIRP, convention, copy))
        .isCloseTo(redshift(Model.CHIRP, convention, s), withinPercentage(1e-9));
  }

  @ParameterizedTest
  @EnumSource(names = {"EVOLVING", "CHIRP"})
  void aLightBinaryDoesNotEvolve(Model model) {
    double steady = redshift(Model.PSR_EARTH, Convention.PHYSICAL, withMass(0));
    double error = Double.POSITIVE_INFINITY;
    for (double mass = 1e6; mass >= 1e2; mass /= 10) {
      // The rate falls as the mass to the 5/3, which is 46 times for each decade.
      double next = Math.abs(redshift(model, Convention.PHYSICAL, withMass(mass)) - steady);
      assertThat(next).isLessThan(error / 40);
      error = next;
    }
    assertThat(error).isLessThan(1e-8 * Math.abs(steady));
  }

  @Test
  void aPulsarInLineWithTheSourceHasABoundedRedshift() {
    Pulsar pulsar = ARRAY.get(0);
    Source behind =
        new Source(
            5e-7,
            0.2,
            2.5,
            1,
            Math.toRadians(pulsar.decDeg()),
            Math.toRadians(pulsar.raDeg()),
            1e-14,
            0);
    assertThat(Math.abs(redshift(Model.EARTH, Convention.PHYSICAL, behind)))
        .isLessThanOrEqualTo(2e-14);
  }

  @Test
  void aSourceThatIsNotANumberIsRefusedByName() {
    assertThatThrownBy(() -> Fixtures.withStrain(Fixtures.SOURCE, 1e-7, Double.NaN))
        .hasMessageContaining("h0");
  }

  private static Source withMass(double mass) {
    return new Source(5e-7, 4, 0.7, 0.6, -0.3, 4.4, 1e-14, mass);
  }

  private static double redshift(Model model, Convention convention, Source source) {
    return new Wave(model, convention, source)
        .redshift(ARRAY.get(0), PulsarParameters.catalogued(ARRAY.get(0), 2))
        .applyAsDouble(2.1e8);
  }
}
