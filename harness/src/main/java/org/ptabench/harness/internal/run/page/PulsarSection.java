package org.ptabench.harness.internal.run.page;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.wave.Wave;
import org.ptabench.harness.internal.run.store.StoredRun;
import org.ptabench.harness.internal.search.frequencies.SpinParameters;
import org.ptabench.harness.internal.search.problem.Names;
import org.ptabench.reports.figure.PlotGrid;
import org.ptabench.reports.figure.XyPlot;
import org.ptabench.reports.table.Table;

/** Each pulsar's data beside the fit, and its own parameters. */
final class PulsarSection {
  private static final int COLUMNS = 3;

  /** So many panels fill a journal's page. */
  private static final int MOST_PANELS = 15;

  private static final Map<String, String> HEADINGS =
      Map.of(
          Names.DF0,
          "δF0 (Hz)",
          Names.DF1,
          "δF1 (Hz s⁻¹)",
          Names.SIGMA,
          "σ",
          Names.DISTANCE,
          "Distance (kpc)",
          Names.RED_AMPLITUDE,
          "Red noise log₁₀ A",
          Names.RED_GAMMA,
          "Red noise γ");

  private PulsarSection() {}

  static void write(ShownRuns runs, Report report) {
    ShownRun run = runs.favoured();
    report.section("The pulsars" + run.under());
    run.stored()
        .attachments()
        .dataset()
        .ifPresentOrElse(
            folder -> {
              if (folder.hasArrivalTimes()) {
                ArrivalSection.write(run, report);
              } else {
                panels(run, folder.frequencies(), report);
              }
            },
            () ->
                report.paragraph(
                    "This run holds no copy of its dataset, so the data are not shown."));
    report.collapsedTable(
        "pulsars", "Each pulsar's parameters: medians and 90% intervals", table(run.stored()));
  }

  private static void panels(ShownRun run, Dataset data, Report report) {
    Map<String, Double> best = run.draws().draw(run.stored().bestDraw());
    Wave wave = run.wave(best);
    List<PulsarPanel> panels =
        data.series().parallelStream()
            .map(
                series ->
                    PulsarPanel.of(
                        series, wave, SpinParameters.pulsar(wave.model(), series.pulsar(), best)))
            .toList();
    boolean fast = panels.stream().anyMatch(PulsarPanel::isFast);
    grids(
        "pulsars-",
        panels,
        PulsarPanel::plot,
        caption(run, data)
            + (fast ? " A wave of over ten cycles is not drawn here, but folded below." : ""),
        report);
    if (fast) {
      grids(
          "folded-",
          panels,
          PulsarPanel::folded,
          "The same residuals less the spin wander, folded at the wave's frequency. The data and the wave are both averaged in twelve bins of the Earth term's phase."
              + (wave.model().evolves()
                  ? " A pulsar term of another frequency averages away."
                  : ""),
          report);
    }
  }

  private static void grids(
      String stem,
      List<PulsarPanel> panels,
      Function<PulsarPanel, XyPlot> view,
      String caption,
      Report report) {
    // Whole rows, shared evenly among as few figures as will hold them.
    double figures = Math.ceil((double) panels.size() / MOST_PANELS);
    int each = COLUMNS * (int) Math.ceil(panels.size() / figures / COLUMNS);
    for (int first = 0; first < panels.size(); first += each) {
      PlotGrid grid = new PlotGrid(Math.min(COLUMNS, panels.size()));
      panels.stream()
          .skip(first)
          .limit(each)
          .forEach(panel -> grid.panel(panel.data().pulsar().name(), view.apply(panel)));
      report.figure(
          stem + (1 + first / each), grid.draw(), first > 0 ? "More pulsars, as above." : caption);
    }
  }

  private static String caption(ShownRun run, Dataset data) {
    boolean averaged = data.series().stream().anyMatch(s -> s.size() > PulsarPanel.MOST_POINTS);
    return "Each pulsar's frequency residuals less its fitted trend, under the draw of highest likelihood."
        + " The spin wander is the Kalman smoother's estimate, with a band of one standard deviation."
        + (run.seeksWave() && !run.detects()
            ? " With no detection, the wave may be a fit to noise."
            : "")
        + (averaged
            ? " Where a pulsar has over "
                + PulsarPanel.MOST_POINTS
                + " observations, neighbours are averaged."
            : "");
  }

  private static Table table(StoredRun run) {
    List<String> suffixes =
        Names.OF_PULSARS.stream()
            .filter(HEADINGS::containsKey)
            .filter(
                suffix ->
                    run.priorTexts().keySet().stream().anyMatch(name -> name.endsWith(suffix)))
            .toList();
    Table table =
        new Table(
            Stream.concat(Stream.of("Pulsar"), suffixes.stream().map(HEADINGS::get)).toList());
    for (StoredRun.Position pulsar : run.pulsars()) {
      Stream<String> cells =
          suffixes.stream()
              .map(
                  suffix ->
                      run.json()
                          .required("summary")
                          .optional(pulsar.name() + suffix)
                          .map(present -> Words.of(suffix, run.summary(pulsar.name() + suffix)))
                          .orElse(""));
      table.row(Stream.concat(Stream.of(pulsar.name()), cells).toList());
    }
    return table;
  }
}
