package org.ptabench.harness.internal.search.fit;

import java.util.Optional;
import org.ptabench.core.wave.Model;
import org.ptabench.harness.internal.input.text.BadInputException;
import org.ptabench.harness.internal.search.problem.Coordinates;
import org.ptabench.harness.internal.search.problem.Likelihood;
import org.ptabench.samplers.Result;
import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.importance.Refinement;
import org.ptabench.samplers.nested.NestedSampler;

/**
 * How to explore a problem. With the problem and the seed, these decide the result.
 *
 * @param draws how many equally weighted draws to keep
 * @param refinesInNeed whether, with no refinement, the default one follows a sampler that leaves
 *     few effective draws
 * @param startsQuickly whether a {@linkplain #quick shorter fit} is tried first
 */
public record FitSettings(
    Likelihood likelihood,
    Coordinates coordinates,
    Sampler sampler,
    Optional<Refinement> refinement,
    int draws,
    boolean refinesInNeed,
    boolean startsQuickly) {
  public static final int DEFAULT_DRAWS = 4000;

  private static final Sampler QUICK_SEARCH = new NestedSampler(250, 0.1, 4);
  private static final Refinement QUICK_REFINEMENT = new Refinement(3000, 400_000);

  /** A sampler that leaves fewer effective draws than this is in need of a refinement. */
  private static final int AMPLE_EFFECTIVE = 500;

  private static final int FEWEST_DRAWS = 100;
  private static final int MOST_DRAWS = 200_000;

  public FitSettings {
    if (draws < FEWEST_DRAWS || draws > MOST_DRAWS) {
      throw new BadInputException(
          "draws must be from " + FEWEST_DRAWS + " to " + MOST_DRAWS + ", not " + draws);
    }
  }

  public FitSettings(
      Likelihood likelihood,
      Coordinates coordinates,
      Sampler sampler,
      Optional<Refinement> refinement,
      int draws) {
    this(likelihood, coordinates, sampler, refinement, draws, false, false);
  }

  /**
   * A search with a quarter of the live points, which the refinement makes up for. It stands in
   * only for the default nested fit of a steady wave, since an evolving one has narrow modes in
   * chirp mass.
   */
  Optional<FitSettings> quick(Model model) {
    FitSettings usual = defaults();
    boolean suits =
        startsQuickly
            && !model.evolves()
            && likelihood == usual.likelihood
            && coordinates == usual.coordinates
            && sampler.equals(usual.sampler)
            && refinement.equals(usual.refinement);
    return suits
        ? Optional.of(
            new FitSettings(
                likelihood, coordinates, QUICK_SEARCH, Optional.of(QUICK_REFINEMENT), draws))
        : Optional.empty();
  }

  /** The settings that are followed once the sampler has given a result. */
  FitSettings after(Result sampled) {
    return refinesInNeed && refinement.isEmpty() && sampled.effectiveSamples() < AMPLE_EFFECTIVE
        ? new FitSettings(likelihood, coordinates, sampler, Optional.of(new Refinement()), draws)
        : this;
  }

  /** The same, with a shorter fit tried first where one suits. */
  public FitSettings startingQuickly() {
    return new FitSettings(
        likelihood, coordinates, sampler, refinement, draws, refinesInNeed, true);
  }

  /** The full fit of pulse frequencies. */
  public static FitSettings defaults() {
    return new FitSettings(
        Likelihood.COLLAPSED,
        Coordinates.INFORMED,
        new NestedSampler(),
        Optional.of(new Refinement()),
        DEFAULT_DRAWS);
  }
}
