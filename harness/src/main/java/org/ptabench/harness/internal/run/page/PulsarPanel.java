package org.ptabench.harness.internal.run.page;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ptabench.core.wave.Model;
import org.ptabench.core.wave.PulsarParameters;
import org.ptabench.core.wave.Wave;
import org.ptabench.harness.internal.input.cleaning.SpinResiduals;
import org.ptabench.reports.figure.Axis;
import org.ptabench.reports.figure.Series;
import org.ptabench.reports.figure.XyPlot;

/** One pulsar's residuals, and the two things that explain them: the wave and the spin wander. */
record PulsarPanel(
    org.ptabench.core.pulsar.Series data, Wave wave, PulsarParameters own, SpinResiduals spin) {
  /** More would only blacken a panel. */
  static final int MOST_POINTS = 600;

  /** More cycles than these would fill a panel, so the wave is shown folded. */
  private static final int MOST_CYCLES = 10;

  private static final int PHASE_BINS = 12;
  private static final int MOST_BARS = 300;
  private static final int POINTS_ON_A_WAVE = 200;

  private static final Axis RESIDUAL = Axis.of("residual_hz").label("Residual").unit("Hz");

  static PulsarPanel of(org.ptabench.core.pulsar.Series data, Wave wave, PulsarParameters own) {
    DoubleUnaryOperator shift = shift(data, wave, own);
    IntToDoubleFunction left = k -> detrended(data, own, k) - shift.applyAsDouble(data.time(k));
    return new PulsarPanel(
        data,
        wave,
        own,
        SpinResiduals.of(data, data.pulsar().noise().withSigma(own.sigma()), 0, left));
  }

  XyPlot plot() {
    double[] years = averaged(k -> Axes.years(data.time(k)));
    double[] residuals = averaged(this::detrended);
    Series points = Series.points("Data", years, residuals).grey();
    XyPlot plot =
        new XyPlot(Axes.TIME, RESIDUAL)
            .add(data.size() > MOST_BARS ? points : points.errors(averaged(data::error)));
    plot.add(Series.line("Spin wander", years, averaged(k -> spin.wander()[k])))
        .add(
            Series.band(
                "Spin wander",
                years,
                averaged(k -> spin.wander()[k] - spin.wanderErrors()[k]),
                averaged(k -> spin.wander()[k] + spin.wanderErrors()[k])));
    return wave.model() == Model.NULL || isFast() ? plot : plot.add(signal());
  }

  /** Whether the wave has too many cycles to be drawn against time. */
  boolean isFast() {
    return wave.model() != Model.NULL
        && cycles(data.time(data.size() - 1)) - cycles(data.time(0)) > MOST_CYCLES;
  }

  /**
   * The data less trend and wander, and the wave, as weighted means in bins of the Earth term's
   * phase.
   */
  XyPlot folded() {
    List<List<Integer>> bins =
        List.copyOf(
            IntStream.range(0, data.size())
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        k -> (int) (PHASE_BINS * phase(k)), TreeMap::new, Collectors.toList()))
                .values());
    ToDoubleBiFunction<List<Integer>, IntToDoubleFunction> sum =
        (bin, value) ->
            bin.stream()
                .mapToDouble(k -> value.applyAsDouble(k) / Math.pow(data.error(k), 2))
                .sum();
    Function<IntToDoubleFunction, double[]> means =
        value ->
            bins.stream()
                .mapToDouble(bin -> sum.applyAsDouble(bin, value) / sum.applyAsDouble(bin, k -> 1))
                .toArray();
    double[] errors =
        bins.stream().mapToDouble(bin -> 1 / Math.sqrt(sum.applyAsDouble(bin, k -> 1))).toArray();
    double[] phases = means.apply(this::phase);
    DoubleUnaryOperator shift = shift(data, wave, own);
    return new XyPlot(Axis.of("phase").label("Phase").unit("cycles").range(0, 1), RESIDUAL)
        .add(
            Series.points("Data", phases, means.apply(k -> detrended(k) - spin.wander()[k]))
                .errors(errors)
                .grey())
        .add(Series.line("Wave", phases, means.apply(k -> shift.applyAsDouble(data.time(k)))));
  }

  private Series signal() {
    double start = data.time(0);
    double span = data.time(data.size() - 1) - start;
    double[] times =
        IntStream.rangeClosed(0, POINTS_ON_A_WAVE)
            .mapToDouble(i -> start + span * i / POINTS_ON_A_WAVE)
            .toArray();
    return Series.line(
        "Wave",
        Arrays.stream(times).map(Axes::years).toArray(),
        Arrays.stream(times).map(shift(data, wave, own)).toArray());
  }

  /** −X (F0 + F1 t). */
  private static DoubleUnaryOperator shift(
      org.ptabench.core.pulsar.Series data, Wave wave, PulsarParameters own) {
    DoubleUnaryOperator redshift = wave.redshift(data.pulsar(), own);
    return t -> -redshift.applyAsDouble(t) * data.pulsar().ephemeris(t);
  }

  /** ∫ Ω dt / 2π from t = 0, where Ω grows as (1 − t / merger)^(−3/8). */
  private double cycles(double time) {
    double merger = wave.mergerTime();
    double stretched =
        Double.isInfinite(merger)
            ? time
            : -1.6 * merger * Math.expm1(0.625 * Math.log1p(-time / merger));
    return wave.source().omega() * stretched / (2 * Math.PI);
  }

  private double phase(int k) {
    return cycles(data.time(k)) % 1;
  }

  private double detrended(int k) {
    return detrended(data, own, k);
  }

  private static double detrended(
      org.ptabench.core.pulsar.Series data, PulsarParameters own, int k) {
    return data.residual(k) - own.df0() - own.df1() * data.time(k);
  }

  /** A value of each observation, or its weighted mean over each few of a long series. */
  private double[] averaged(IntToDoubleFunction value) {
    int each = (data.size() + MOST_POINTS - 1) / MOST_POINTS;
    double[] means = new double[(data.size() + each - 1) / each];
    for (int i = 0; i < means.length; i++) {
      double weights = 0;
      for (int k = i * each; k < Math.min(data.size(), (i + 1) * each); k++) {
        double relative = data.error(i * each) / data.error(k);
        weights += relative * relative;
        means[i] += relative * relative * value.applyAsDouble(k);
      }
      means[i] /= weights;
    }
    return means;
  }
}
