package org.ptabench.core.collapsed;

import java.util.stream.Stream;
import org.ptabench.core.internal.integrals.Harmonics;

/**
 * One thread's means of placing ln L against a range, for a steady wave or a chirp at known
 * distances. Every pulsar is tried at one σ, and those for which that may not serve are given
 * bounds. The widest are narrowed, and at last integrated over σ, only while the sum may lie in the
 * range. A faint chirp is filtered in single precision.
 */
final class Screening {
  /** What quadrature and rounding may add to a bound, as a share of it and outright. */
  private static final double SLACK = 1e-8;

  private static final double MARGIN = 0.01;

  /** Bounds at least this share as wide as the widest are dealt with in the same round. */
  private static final double ALIKE = 0.1;

  private final Evaluation evaluation;
  private final NoisePosterior[] noises;

  /** The pulsars in doubt come first. */
  private final Doubt[] doubts;

  private int count;

  /** The sum over the other pulsars. */
  private double settled;

  private static final class Doubt {
    int pulsar;

    /** At one σ: what the wave adds to ln L, and the part of that which the error budget reads. */
    double value;

    double constant;
    double least;
    double most;

    /** Whether the bounds are the tight ones. */
    boolean tight;

    void narrow(double error) {
      least = value - error > least ? value - error : least;
      most = value + error < most ? value + error : most;
    }

    double width() {
      return Math.abs(most - least);
    }
  }

  Screening(Evaluation evaluation, NoisePosterior[] noises) {
    this.evaluation = evaluation;
    this.noises = noises;
    doubts = Stream.generate(Doubt::new).limit(noises.length).toArray(Doubt[]::new);
  }

  /**
   * The sum over blocks if it lies from low to high, and otherwise a guess at it that is on the
   * same side.
   */
  double sum(Block[] blocks, double low, double high) {
    count = 0;
    settled = 0;
    evaluation.wave.allowRounding();
    for (Block block : blocks) {
      add(block);
    }
    while (count > 0) {
      double least = settled - MARGIN;
      double most = settled + MARGIN;
      double guess = settled;
      double widest = 0;
      for (int i = 0; i < count; i++) {
        least += doubts[i].least;
        most += doubts[i].most;
        guess += doubts[i].value;
        widest = doubts[i].width() > widest ? doubts[i].width() : widest;
      }
      if (most + SLACK * Math.abs(most) < low || least - SLACK * Math.abs(least) > high) {
        return Math.max(least, Math.min(most, guess));
      }
      for (int i = count - 1; i >= 0; i--) {
        if (!(doubts[i].width() < ALIKE * widest)) {
          resolve(i);
        }
      }
    }
    return settled;
  }

  private void add(Block block) {
    Harmonics f = evaluation.harmonics;
    evaluation.atOneSigma(block, evaluation.distances(block), false);
    double product = 1;
    for (int lane = 0; lane < block.size; lane++) {
      NoisePosterior noise = noises[block.pulsars[lane]];
      double factor = evaluation.average.factor[lane];
      double error =
          evaluation.isHarmless(noise, lane, false) ? 0 : evaluation.looseError(noise, lane, false);
      if (error == 0 || error <= evaluation.allowed(noise, f.constant[lane])) {
        settled += f.constant[lane];
        product *= factor;
        continue;
      }
      Doubt doubt = doubts[count++];
      doubt.pulsar = noise.pulsar;
      doubt.constant = f.constant[lane];
      doubt.value = f.constant[lane] + Math.log(factor);
      doubt.least = noise.bound.worstLoss(f.power[lane]);
      doubt.most = noise.bound.bestGain();
      doubt.tight = false;
      doubt.narrow(error);
    }
    settled += Math.log(product);
  }

  /** Takes one step toward a pulsar's value. */
  private void resolve(int i) {
    Doubt doubt = doubts[i];
    NoisePosterior noise = noises[doubt.pulsar];
    if (doubt.tight) {
      settled += evaluation.overSigma(noise, noise.prior.distanceKpc());
    } else {
      double error = evaluation.tightError(noise, 0, false);
      if (error > evaluation.allowed(noise, doubt.constant)) {
        doubt.tight = true;
        doubt.narrow(error);
        return;
      }
      settled += doubt.value;
    }
    doubts[i] = doubts[--count];
    doubts[count] = doubt;
  }
}
