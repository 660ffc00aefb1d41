package org.ptabench.harness.internal.search.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Warnings that name pulsars. */
public final class Suspects {
  private static final int MOST_NAMED = 6;

  private Suspects() {}

  /** The template with the names in place of its %s, if there are any. */
  public static Optional<String> warning(List<String> names, String template) {
    String more = names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
    String list = String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size()))) + more;
    return names.isEmpty() ? Optional.empty() : Optional.of(template.replace("%s", list));
  }

  /**
   * Whether the top 0.5% of the prior holds half the posterior. A value that lies near the bound,
   * but within it, is seldom measured so well.
   */
  public static boolean isAgainstTop(Priors priors, Posterior posterior, String name) {
    return priors.isFree(name)
        && Arrays.stream(posterior.column(name))
                .filter(x -> priors.get(name).cdf(x) > 0.995)
                .count()
            > posterior.size() / 2;
  }
}
