package org.ptabench.harness.internal.pages;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ptabench.core.wave.Wave;
import org.ptabench.reports.figure.Figure;
import org.ptabench.reports.figure.PlotGrid;
import org.ptabench.reports.figure.Series;
import org.ptabench.reports.figure.XyPlot;

/** An estimate of Ω(t). Its band is often far thinner than its sweep, and so is also shown alone. */
@SuppressWarnings("ArrayRecordComponent")
record FrequencyBand(double[] times, double[] median, double[] low, double[] high) {
  /** The second panel takes away the truth, or where that is unknown, the median. */
  Figure draw(String name, Optional<Wave> truth) {
    double[] centre = truth.map(wave -> Arrays.stream(times).map(wave::omegaAt).toArray()).orElse(median);
    XyPlot whole = plot(name, "Ω($t$)", new double[times.length]);
    XyPlot rest = plot(name, "ΔΩ($t$)", centre);
    if (truth.isPresent()) {
      whole.add(Series.line("Truth", years(), centre).dashed());
      rest.add(Series.line("Truth", years(), new double[times.length]).dashed());
    }
    return new PlotGrid(2)
        .panel("Frequency at Earth", whole)
        .panel(truth.isPresent() ? "Less the truth" : "Less the median", rest)
        .draw();
  }

  private XyPlot plot(String name, String label, double[] origin) {
    UnaryOperator<double[]> moved = values -> MathArrays.ebeSubtract(values, origin);
    return new XyPlot(Axes.TIME, Axes.frequency(label))
        .add(Series.band(name, years(), moved.apply(low), moved.apply(high)))
        .add(Series.line(name, years(), moved.apply(median)));
  }

  private double[] years() {
    return Arrays.stream(times).map(Axes::years).toArray();
  }
}
