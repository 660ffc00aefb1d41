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

  final Response response;

  private final Model model;
  private final Marginal[] marginals;
  private final double[] allowance;
  private final Harmonics harmonics = new Harmonics();
  private final PhaseAverage average = new PhaseAverage();
  private final Harmonics nodeHarmonics = new Harmonics();
  private final PhaseAverage nodeAverage = new PhaseAverage();
  private final SigmaIntegral sigmaIntegral = new SigmaIntegral();
  private final DistanceIntegral distanceIntegral;
  private final double[][] nodeValues;
  private final double[] distances = new double[Lanes.COUNT];
  private final double[] oneDistance = new double[Lanes.COUNT];

  Evaluation(Marginal[] marginals, Span span, Model model, Convention convention) {
    this.marginals = marginals;
    this.model = model;
    response = new Response(marginals, span, model, convention);
    distanceIntegral = new DistanceIntegral(response, span, this::atDistances);
    nodeValues =
        new double[Arrays.stream(marginals).mapToInt(m -> m.panels.size()).max().orElseThrow()]
            [Lanes.COUNT];
    // Half the tolerance is shared evenly, and half goes to the noisiest pulsars.
    double total =
        Arrays.stream(marginals).mapToDouble(m -> m.bound.visibility).sum() + Double.MIN_NORMAL;
    allowance =
        Arrays.stream(marginals)
            .mapToDouble(m -> TOLERANCE / 2 * (1.0 / marginals.length + m.bound.visibility / total))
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
    return sigmaIntegral.posterior(marginal.panels, atSigmaNodes(marginal, distance)).draw(random);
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
    if (white) {
      response.white(block, at, harmonics);
    } else {
      response.quickest(block, at, harmonics);
    }
    average.run(harmonics);
    for (int lane = 0; lane < block.size; lane++) {
      Marginal marginal = marginals[block.pulsars[lane]];
      if (!oneSigmaServes(marginal, lane, white)) {
        harmonics.constant[lane] = overSigma(marginal, at[lane]);
        average.factor[lane] = 1;
      }
    }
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
    // Without two frequencies, the integral over σ costs less than the tighter bound.
    if (model != Model.EVOLVING) {
      return false;
    }
    double unit =
        bound.unitNorm(response.omega())
            + harmonics.ratio[lane] * bound.unitNorm(harmonics.farOmega[lane]);
    return bound.error(
            unit
                * Math.sqrt(
                    harmonics.x[lane] * harmonics.x[lane] + harmonics.y[lane] * harmonics.y[lane]),
            white)
        <= allowed;
  }

  private double overSigma(Marginal marginal, double distance) {
    if (marginal.panels.isEmpty()) {
      Arrays.fill(oneDistance, distance);
      evaluateNodes(marginal.typicalBlock());
      return nodeValue(0);
    }
    return sigmaIntegral.integrate(marginal.panels, atSigmaNodes(marginal, distance));
  }

  private double[][] atSigmaNodes(Marginal marginal, double distance) {
    Arrays.fill(oneDistance, distance);
    for (int panel = 0; panel < marginal.panels.size(); panel++) {
      evaluateNodes(marginal.block(panel));
      for (int lane = 0; lane < Lanes.COUNT; lane++) {
        nodeValues[panel][lane] = marginal.nullValues[panel][lane] + nodeValue(lane);
      }
    }
    return nodeValues;
  }

  private void evaluateNodes(Block block) {
    response.quickest(block, oneDistance, nodeHarmonics);
    nodeAverage.run(nodeHarmonics);
  }

  private double nodeValue(int lane) {
    return nodeHarmonics.constant[lane] + Math.log(nodeAverage.factor[lane]);
  }
}
