package org.ptabench.harness.internal.search.frequencies;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.ptabench.core.collapsed.PulsarPrior;
import org.ptabench.core.collapsed.TrendPrior;
import org.ptabench.core.pulsar.Pulsar;
import org.ptabench.harness.internal.input.text.BadInputException;
import org.ptabench.harness.internal.search.problem.Names;
import org.ptabench.harness.internal.search.problem.Priors;
import org.ptabench.harness.internal.search.problem.Quantiles;
import org.ptabench.samplers.prior.Prior;

/**
 * The priors on a pulsar's spin: those of Table 1, and any others as the collapsed likelihood takes
 * them.
 */
final class SpinPriors {
  private SpinPriors() {}

  static Prior byDefault(Pulsar pulsar, String suffix) {
    return switch (suffix) {
      case Names.CHI -> Prior.Uniform.angle();
      case Names.DF0 ->
          bounds(pulsar.f0Error().orElseThrow(() -> missing(pulsar, "f0_err_hz", suffix)));
      case Names.DF1 ->
          bounds(pulsar.f1Error().orElseThrow(() -> missing(pulsar, "f1_err_hz_per_s", suffix)));
      case Names.SIGMA -> sigma(pulsar);
      default ->
          Priors.ofDistance(
              pulsar.distanceKpc().orElseThrow(() -> missing(pulsar, "distance_kpc", suffix)),
              pulsar.distanceErrorKpc().orElse(0));
    };
  }

  /** Why {@link #collapsed} cannot take a pulsar's priors, if it cannot. */
  static Optional<String> obstacle(Priors priors, Pulsar pulsar) {
    return priors.obstacle(
        SpinParameters.SUFFIXES.stream().map(suffix -> pulsar.name() + suffix).toList());
  }

  static PulsarPrior collapsed(Priors priors, Pulsar pulsar) {
    String name = pulsar.name();
    Prior sigma = priors.get(name + Names.SIGMA);
    Prior distance = priors.byName().get(name + Names.DISTANCE);
    return new PulsarPrior(
        priors.fixed(name + Names.CHI),
        trend(priors.get(name + Names.DF0)),
        trend(priors.get(name + Names.DF1)),
        sigma.quantile(0),
        sigma.quantile(1),
        distance == null ? Double.NaN : distance.quantile(0.5),
        distance instanceof Prior.Gaussian normal ? normal.sigma() : 0);
  }

  /** The pulsar's own priors where they integrate, and otherwise rough ones. */
  static PulsarPrior nearest(Priors priors, Pulsar pulsar) {
    return obstacle(priors, pulsar).isEmpty() ? collapsed(priors, pulsar) : rough(priors, pulsar);
  }

  /** To guide a search: any priors become ones that integrate, and the distance is known. */
  static PulsarPrior rough(Priors priors, Pulsar pulsar) {
    Function<String, TrendPrior> trend =
        suffix -> {
          Prior prior = priors.get(pulsar.name() + suffix);
          return prior instanceof Prior.Fixed fixed
              ? new TrendPrior.Normal(fixed.value(), 0)
              : new TrendPrior.Flat(prior.quantile(1e-6), prior.quantile(1 - 1e-6));
        };
    Quantiles sigma = priors.quantiles(pulsar.name() + Names.SIGMA);
    String distance = pulsar.name() + Names.DISTANCE;
    return new PulsarPrior(
        OptionalDouble.empty(),
        trend.apply(Names.DF0),
        trend.apply(Names.DF1),
        sigma.at(1e-6),
        sigma.at(1 - 1e-6),
        priors.byName().containsKey(distance) ? priors.quantiles(distance).at(0.5) : Double.NaN,
        0);
  }

  private static TrendPrior trend(Prior prior) {
    if (prior instanceof Prior.Uniform uniform) {
      return new TrendPrior.Flat(uniform.minimum(), uniform.maximum());
    }
    return new TrendPrior.Normal(
        prior.quantile(0.5), prior instanceof Prior.Gaussian normal ? normal.sigma() : 0);
  }

  private static Prior bounds(double error) {
    double half = PulsarPrior.TREND_ERRORS * error;
    return error == 0 ? new Prior.Fixed(0) : new Prior.Uniform(-half, half);
  }

  private static Prior sigma(Pulsar pulsar) {
    double sigma = pulsar.noise().sigma();
    // Without F1, the law for σ has nothing to go on.
    if (sigma == 0 && pulsar.f1() == 0 && pulsar.f1Error().isEmpty()) {
      throw missing(pulsar, "sigma", Names.SIGMA);
    }
    return sigma == 0
        ? new Prior.Fixed(0)
        : new Prior.LogUniform(sigma / PulsarPrior.SIGMA_FACTOR, sigma * PulsarPrior.SIGMA_FACTOR);
  }

  private static BadInputException missing(Pulsar pulsar, String column, String suffix) {
    return new BadInputException(
        "pulsar "
            + pulsar.name()
            + " has no "
            + column
            + "; add it to pulsars.csv, or give "
            + pulsar.name()
            + suffix
            + " a prior with --priors");
  }
}
