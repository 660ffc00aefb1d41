package org.ptabench.harness.internal.search.frequencies;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ptabench.core.collapsed.CollapsedLikelihood;
import org.ptabench.core.collapsed.PulsarPrior;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.pulsar.Pulsar;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.PulsarParameters;
import org.ptabench.core.wave.Wave;
import org.ptabench.harness.internal.input.cleaning.MendableSeries;
import org.ptabench.harness.internal.input.cleaning.SpinResiduals;
import org.ptabench.harness.internal.input.files.FileRows;
import org.ptabench.harness.internal.search.problem.Names;
import org.ptabench.harness.internal.search.problem.Probes;
import org.ptabench.harness.internal.search.problem.Problem;

/** Pulse frequencies under examination. */
final class FrequencyProbes implements Probes {
  private final Problem problem;
  private final Dataset data;
  private final FileRows rows;

  FrequencyProbes(Problem problem, FrequencyKind kind) {
    this.problem = problem;
    data = kind.dataset();
    rows = kind.rows();
  }

  @Override
  public double[] logRatios(Map<String, Double> draw) {
    return ((FrequencyLikelihoods) problem.likelihoods())
        .nearest()
        .logRatios(Names.source(problem.model(), draw));
  }

  /** These pulsars share no noise. */
  @Override
  public double logWithoutWave(Map<String, Double> draw) {
    return 0;
  }

  @Override
  public Remainder remainder(int pulsar, Map<String, Double> draw) {
    Series series = data.series().get(pulsar);
    IntToDoubleFunction left = withoutWave(series, draw);
    PulsarParameters own = SpinParameters.pulsar(problem.model(), series.pulsar(), draw);
    SpinResiduals residuals =
        SpinResiduals.of(
            series,
            series.pulsar().noise().withSigma(own.sigma()),
            0,
            k -> left.applyAsDouble(k) - own.df0() - own.df1() * series.time(k));
    return new Remainder(
        residuals.deviations(), residuals.chiSquare(), series.size(), k -> place(series, k));
  }

  @Override
  public Sinusoids inPlaceOf(Map<String, Double> draw) {
    CollapsedLikelihood likelihood = atSigmas(data, problem.model(), draw);
    double wave = likelihood.logRatio(Names.source(problem.model(), draw));
    return (omega, deviations) ->
        Arrays.stream(likelihood.incoherentLogBayes(omega, deviations))
            .map(b -> b - wave)
            .toArray();
  }

  @Override
  public Sinusoids beside(Map<String, Double> draw, double[] errorFactors) {
    List<Series> left = new ArrayList<>();
    for (Series series : data.series()) {
      double[] residuals =
          IntStream.range(0, series.size()).mapToDouble(withoutWave(series, draw)).toArray();
      left.add(
          new MendableSeries().scaled(series.withResiduals(residuals), errorFactors[left.size()]));
    }
    return atSigmas(new Dataset(left), Model.EARTH, draw)::incoherentLogBayes;
  }

  private String place(Series series, int k) {
    OptionalInt line = rows.line(series, k);
    return "t = "
        + BigDecimal.valueOf(series.time(k)).setScale(0, RoundingMode.HALF_UP).toPlainString()
        + " s, "
        + (line.isPresent()
            ? "line " + line.getAsInt() + " of its table"
            : "its observation " + (k + 1));
  }

  /** A wave shifts a frequency by −X (F0 + F1 t). */
  private IntToDoubleFunction withoutWave(Series series, Map<String, Double> draw) {
    Pulsar pulsar = series.pulsar();
    DoubleUnaryOperator redshift =
        new Wave(problem.model(), problem.convention(), Names.source(problem.model(), draw))
            .redshift(pulsar, SpinParameters.pulsar(problem.model(), pulsar, draw));
    return k ->
        series.residual(k)
            + redshift.applyAsDouble(series.time(k)) * pulsar.ephemeris(series.time(k));
  }

  private CollapsedLikelihood atSigmas(Dataset some, Model model, Map<String, Double> draw) {
    List<PulsarPrior> priors = new ArrayList<>();
    for (Pulsar pulsar : some.pulsars()) {
      PulsarPrior all = SpinPriors.nearest(problem.priors(), pulsar);
      double sigma = Names.required(draw, pulsar.name() + Names.SIGMA);
      priors.add(
          new PulsarPrior(
              all.chi(),
              all.df0(),
              all.df1(),
              sigma,
              sigma,
              all.distanceKpc(),
              all.distanceErrorKpc()));
    }
    return new CollapsedLikelihood(some, model, problem.convention(), priors);
  }
}
