package org.ptabench.samplers;

import java.io.Serializable;

/** Hears how a run is going, on the thread that started it. An exception from here ends the run. */
@FunctionalInterface
public interface Listener {
  /** Called after each batch of work. */
  void progress(Progress progress);

  /**
   * Called by a filter after each step of a {@link SequentialTarget}, in order. A resumed run first
   * repeats the steps that it had finished.
   */
  default void step(Step step) {}

  /**
   * How far a run has come.
   *
   * @param stage what it is doing, in a word or two
   * @param fraction a guess at the share of this stage that is done, from 0 to 1
   */
  record Progress(String stage, double fraction, long likelihoodCalls) {}

  /**
   * What a filter knows after part of the data.
   *
   * @param steps how many steps it has read, from 1
   * @param evidence the evidence of those steps
   * @param effectiveParticles Kish's count for the whole population, at its lowest in the step
   * @param particles 500 draws from the posterior of those steps
   */
  record Step(int steps, Evidence evidence, double effectiveParticles, Draws particles)
      implements Serializable {}
}
