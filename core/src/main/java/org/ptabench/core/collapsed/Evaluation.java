package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.ptabench.core.internal.lanes.Antenna;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;

/**
 * One thread's integration over χ, σ and distance for one source at a time. Values are ln L with
 * the wave less ln L without it.
 *
 * <p>A pulsar is first tried at one σ, eight pulsars at once. Only where {@link NoiseBound} cannot
 * vouch for that is σ integrated out.
 */
final class Evaluation {
  /** The error in ln L that using one σ may cost the whole array. */
  private static final double TOLERANCE = 0.005;

  /** And, as a share of a pulsar's misfit, what it may cost besides. */
  private static final double RELATIVE_TOLERANCE = 5e-9;

  /** The σ²λ below which the noiseless spectra are worth trying. */
  private static final double FAINT = 0.1;

  private static final double MISFIT = -100;

  final Response response;

  private final Model model;
  private final Marginal[] marginals;
  private final double[] allowance;

  /**
   * For each pulsar, the ⟨s, s⟩ up to which its typical σ surely serves, and up to which σ = 0
   * does.
   */
  private final double[] harmless;

  private final double[] harmlessAtZero;
  private final Harmonics harmonics = new Harmonics();
  private final PhaseAverage average = new PhaseAverage();
  private final SigmaNodes overSigma;
  private final DistanceIntegral distanceIntegral;
  private final double[] distances = new double[Lanes.COUNT];

  Evaluation(Marginal[] marginals, Span span, Model model, Convention convention) {
    this.marginals = marginals;
    this.model = model;
    response = new Response(marginals, span, model, convention);
    distanceIntegral = new DistanceIntegral(response, span, this::atDistances);
    overSigma =
        new SigmaNodes(
            response, Arrays.stream(marginals).mapToInt(m -> m.panels.size()).max().orElseThrow());
    // Half the tolerance is shared evenly, and half goes to the noisiest pulsars.
    double total =
        Arrays.stream(marginals).mapToDouble(m -> m.bound.visibility).sum() + Double.MIN_NORMAL;
    allowance =
        Arrays.stream(marginals)
            .mapToDouble(m -> TOLERANCE / 2 * (1.0 / marginals.length + m.bound.visibility / total))
            .toArray();
    harmless =
        Arrays.stream(marginals)
            .mapToDouble(m -> m.bound.harmlessPower(allowance[m.pulsar], false))
            .toArray();
    harmlessAtZero =
        Arrays.stream(marginals)
            .mapToDouble(m -> m.bound.harmlessPower(allowance[m.pulsar], true))
            .toArray();
  }

  /**
   * The sum over a block of pulsars at their typical σ, whose distances are known or not needed.
   */
  double sum(Block block) {
    for (int lane = 0; lane < block.size; lane++) {
      distances[lane] = marginals[block.pulsars[lane]].prior.distanceKpc();
    }
    evaluate(block, distances);
    double sum = 0;
    double product = 1;
    for (int lane = 0; lane < block.size; lane++) {
      sum += harmonics.constant[lane];
      product *= average.factor[lane];
    }
    return sum + Math.log(product);
  }

  /** The value of a pulsar whose distance is uncertain. */
  double overDistance(Marginal marginal) {
    return distanceIntegral.integrate(marginal);
  }

  double drawDistance(Marginal marginal, RandomGenerator random) {
    return distanceIntegral.draw(marginal, random);
  }

  /** Draws σ given the source and the distance. */
  double drawSigma(Marginal marginal, double distance, RandomGenerator random) {
    Antenna antenna = response.antenna;
    double amplitude =
        Math.hypot(antenna.real[marginal.pulsar], antenna.imaginary[marginal.pulsar]);
    double power = 4 * amplitude * amplitude * marginal.white.weight;
    // Where the wave tilts the posterior on σ by less than a part in 1,000, the one without it
    // serves.
    if (marginal.panels.isEmpty() || marginal.bound.tilt(marginal.bound.looseNorm(power)) < 1e-3) {
      return marginal.drawNullSigma(random);
    }
    return overSigma.posterior(marginal, distance).draw(random);
  }

  private void atDistances(Marginal marginal, double[] at, double[] out) {
    evaluate(marginal.typicalBlock(), at);
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      out[lane] = harmonics.constant[lane] + Math.log(average.factor[lane]);
    }
  }

  /** Leaves each lane's value as its constant and its factor. */
  private void evaluate(Block block, double[] at) {
    boolean white = model == Model.EVOLVING && isFaint(block);
    int doubtful = 0;
    if (white) {
      response.white(block, at, harmonics);
      doubtful = averageAndCheck(block, true);
    }
    // One walk at the typical σ costs less than one for each of several pulsars.
    if (!white || Integer.bitCount(doubtful) > 1) {
      response.quickest(block, at, harmonics);
      doubtful = averageAndCheck(block, false);
    }
    for (int lane = 0; doubtful >> lane != 0; lane++) {
      if ((doubtful >> lane & 1) == 1) {
        harmonics.constant[lane] = overSigma.integrate(marginals[block.pulsars[lane]], at[lane]);
        average.factor[lane] = 1;
      }
    }
  }

  /** Averages over χ, and returns a bit for each lane in which one σ may not serve. */
  private int averageAndCheck(Block block, boolean white) {
    average.run(harmonics);
    double[] sure = white ? harmlessAtZero : harmless;
    int doubtful = 0;
    for (int lane = 0; lane < block.size; lane++) {
      int pulsar = block.pulsars[lane];
      if (harmonics.power[lane] > sure[pulsar] && !oneSigmaServes(marginals[pulsar], lane, white)) {
        doubtful |= 1 << lane;
      }
    }
    return doubtful;
  }

  private boolean isFaint(Block block) {
    int visible = 0;
    for (int pulsar : block.pulsars) {
      visible += marginals[pulsar].bound.visibility < FAINT ? 0 : 1;
    }
    return visible <= block.size / 4;
  }

  private boolean oneSigmaServes(Marginal marginal, int lane, boolean white) {
    NoiseBound bound = marginal.bound;
    double value = harmonics.constant[lane];
    double allowed = allowance[marginal.pulsar];
    // A good fit is what the posterior is made of, so its allowance grows only so far.
    allowed +=
        value < 0 ? -RELATIVE_TOLERANCE * value : Math.min(3 * allowed, RELATIVE_TOLERANCE * value);
    if (bound.error(bound.looseNorm(harmonics.power[lane]), white) <= allowed) {
      return true;
    }
    // The tighter bound knows no sweep. And for a misfit, seldom seen again, tables cost less.
    if (model == Model.CHIRP || (!model.evolves() && value < MISFIT)) {
      return false;
    }
    double unit = bound.unitNorm(response.omega());
    if (model.hasPulsarTerm()) {
      unit +=
          model.evolves() ? harmonics.ratio[lane] * bound.unitNorm(harmonics.farOmega[lane]) : unit;
    }
    return bound.error(
            unit
                * Math.sqrt(
                    harmonics.x[lane] * harmonics.x[lane] + harmonics.y[lane] * harmonics.y[lane]),
            white)
        <= allowed;
  }
}
