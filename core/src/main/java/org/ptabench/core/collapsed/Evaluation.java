package org.ptabench.core.collapsed;

import java.util.Arrays;
import java.util.random.RandomGenerator;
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
  /** The σ²λ below which the noiseless spectra are worth trying. */
  private static final double FAINT = 0.1;

  private static final double MISFIT = -100;

  final Response response;

  private final Model model;
  private final Marginal[] marginals;
  private final Allowance[] allowances;
  private final Harmonics harmonics = new Harmonics();
  private final PhaseAverage average = new PhaseAverage();
  private final SigmaNodes overSigma;
  private final DistanceIntegral distanceIntegral;
  private final double[] distances = new double[Lanes.COUNT];

  Evaluation(
      Marginal[] marginals, Allowance[] allowances, Span span, Model model, Convention convention) {
    this.marginals = marginals;
    this.allowances = allowances;
    this.model = model;
    response = new Response(marginals, span, model, convention);
    distanceIntegral = new DistanceIntegral(response, span, this::atDistances);
    overSigma =
        new SigmaNodes(
            response, Arrays.stream(marginals).mapToInt(m -> m.panels.size()).max().orElseThrow());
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
    double power = 4 * response.antenna.power(marginal.pulsar) * marginal.white.weight;
    // Where the wave tilts the posterior on σ by less than a part in 1,000, the one without it
    // serves.
    if (marginal.panels.isEmpty() || marginal.bound.tilt(marginal.bound.looseNorm(power)) < 1e-3) {
      return marginal.drawNullSigma(random);
    }
    return overSigma.posterior(marginal, distance).draw(random);
  }

  private double atDistances(Marginal marginal, double[] at, boolean exact, double[] out) {
    Block block = marginal.typicalBlock();
    double error = 0;
    if (exact) {
      evaluate(block, at);
    } else {
      boolean white = isWhite(block);
      int doubtful = tryOneSigma(block, at, white);
      for (int lane = 0; doubtful >> lane != 0; lane++) {
        error =
            Math.max(
                error,
                Math.min(looseError(marginal, lane, white), tightError(marginal, lane, white)));
      }
    }
    for (int lane = 0; lane < Lanes.COUNT; lane++) {
      out[lane] = harmonics.constant[lane] + Math.log(average.factor[lane]);
    }
    return error;
  }

  /** Leaves each lane's value as its constant and its factor. */
  private void evaluate(Block block, double[] at) {
    boolean white = isWhite(block);
    int doubtful = tryOneSigma(block, at, white);
    // One walk at the typical σ costs less than one for each of several pulsars.
    if (white && Integer.bitCount(doubtful) > 1) {
      doubtful = tryOneSigma(block, at, false);
    }
    for (int lane = 0; doubtful >> lane != 0; lane++) {
      if ((doubtful >> lane & 1) == 1) {
        harmonics.constant[lane] = overSigma.integrate(marginals[block.pulsars[lane]], at[lane]);
        average.factor[lane] = 1;
      }
    }
  }

  /**
   * Evaluates at σ = 0 or at the typical σ, and returns a bit for each lane in which that may not
   * serve.
   */
  private int tryOneSigma(Block block, double[] at, boolean white) {
    if (white) {
      response.white(block, at, harmonics);
    } else {
      response.quickest(block, at, harmonics);
    }
    average.run(harmonics);
    int doubtful = 0;
    for (int lane = 0; lane < block.size; lane++) {
      int pulsar = block.pulsars[lane];
      if (harmonics.power[lane] > allowances[pulsar].harmlessPower(white)
          && !oneSigmaServes(marginals[pulsar], lane, white)) {
        doubtful |= 1 << lane;
      }
    }
    return doubtful;
  }

  /** Whether the noiseless spectra are worth trying. */
  private boolean isWhite(Block block) {
    if (model != Model.EVOLVING) {
      return false;
    }
    int visible = 0;
    for (int pulsar : block.pulsars) {
      visible += marginals[pulsar].bound.visibility < FAINT ? 0 : 1;
    }
    return visible <= block.size / 4;
  }

  private boolean oneSigmaServes(Marginal marginal, int lane, boolean white) {
    double value = harmonics.constant[lane];
    double allowed = allowances[marginal.pulsar].at(value);
    // For a misfit, seldom seen again, the tables in σ cost less than the tight bound.
    return looseError(marginal, lane, white) <= allowed
        || ((model.evolves() || value >= MISFIT) && tightError(marginal, lane, white) <= allowed);
  }

  private double looseError(Marginal marginal, int lane, boolean white) {
    return marginal.bound.error(marginal.bound.looseNorm(harmonics.power[lane]), white);
  }

  /** By the terms' frequencies, so it knows no sweep. */
  private double tightError(Marginal marginal, int lane, boolean white) {
    if (model == Model.CHIRP) {
      return Double.POSITIVE_INFINITY;
    }
    NoiseBound bound = marginal.bound;
    double unit = bound.unitNorm(response.omega());
    if (model.hasPulsarTerm()) {
      unit +=
          model.evolves() ? harmonics.ratio[lane] * bound.unitNorm(harmonics.farOmega[lane]) : unit;
    }
    return bound.error(unit * Math.sqrt(response.antenna.power(marginal.pulsar)), white);
  }
}
