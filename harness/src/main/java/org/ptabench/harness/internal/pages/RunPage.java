package org.ptabench.harness.internal.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ptabench.core.wave.Model;
import org.ptabench.harness.internal.fit.Copies;
import org.ptabench.harness.internal.fit.Summary;
import org.ptabench.harness.internal.problem.Names;
import org.ptabench.harness.internal.runs.StoredRun;
import org.ptabench.reports.figure.AnglePlot;
import org.ptabench.reports.figure.CornerPlot;
import org.ptabench.reports.figure.SkyMap;
import org.ptabench.reports.table.Numbers;
import org.ptabench.reports.table.Table;
import org.ptabench.samplers.Evidence;
import org.ptabench.samplers.prior.Prior;

/** The report of one run, or of a few runs on one dataset with their posteriors overlaid. */
public final class RunPage {
  public static final String FILE = Report.PAGE;

  /** The paper's threshold on ln β. */
  private static final double DETECTION = 10;

  private final Map<String, StoredRun> runs;
  private final Map<String, Copies.Folded> folded = new LinkedHashMap<>();
  private final StoredRun first;
  private final Report page;

  private RunPage(String title, Map<String, StoredRun> runs) {
    this.runs = runs;
    first = runs.values().iterator().next();
    page = new Report(title);
    runs.forEach(
        (name, run) -> {
          if (run.model() != Model.NULL) {
            folded.put(name, run.folded());
          }
        });
  }

  /** The page for runs by name. */
  public static byte[] draw(String title, Map<String, StoredRun> runs) {
    return of(title, runs, 1).html();
  }

  /** The report of a run's folder. */
  public static Report read(Path dir, int threads) {
    StoredRun run = StoredRun.read(dir);
    return of(
        "Fit of " + run.json().required("data").required("path").text(),
        Map.of(run.model().toString(), run),
        threads);
  }

  /** The report for runs by name, drawn on so many threads. */
  public static Report of(String title, Map<String, StoredRun> runs, int threads) {
    RunPage report = new RunPage(title, runs);
    report.findings();
    if (!report.folded.isEmpty()) {
      report.source();
      report.sky();
      report.phases();
    }
    return report.page;
  }

  private void findings() {
    Table table =
        new Table(
            "Run", "ln β", "Before refinement", "Effective draws", "Likelihood calls", "Seconds");
    runs.forEach(
        (name, run) -> {
          page.finding(
              run.logBayesFactor()
                  .map(
                      b ->
                          (b.logZ() > DETECTION ? "A wave is detected" : "No wave is detected")
                              + " under "
                              + name
                              + ": ln β = "
                              + text(b)
                              + ".")
                  .orElse("The sampler of " + name + " gives no Bayes factor."));
          run.warnings()
              .forEach(warning -> page.warning(runs.size() > 1 ? name + ": " + warning : warning));
          table.row(
              name,
              run.logBayesFactor().map(RunPage::text).orElse("none"),
              run.evidence("sampler_log_bayes_factor").map(RunPage::text).orElse("none"),
              whole(run, "effective_samples"),
              whole(run, "likelihood_calls"),
              Numbers.significant(run.number("seconds"), 3));
        });
    page.section("Evidence")
        .paragraph(
            "β is the Bayes factor against no wave. The paper counts ln β above 10 as a detection.")
        .table("evidence", table);
  }

  private void source() {
    Map<String, Prior> priors = new LinkedHashMap<>();
    runs.values()
        .forEach(
            run ->
                Names.source(run.model())
                    .forEach(name -> priors.putIfAbsent(name, run.prior(name))));
    CornerPlot corner =
        new CornerPlot(
                priors.entrySet().stream().map(e -> Axes.of(e.getKey(), e.getValue())).toList())
            .truth(first.truth());
    StringBuilder caption =
        new StringBuilder("The source's posterior, on one of its indistinguishable copies.");
    folded.forEach(
        (name, one) -> {
          corner.run(name, one.posterior().columns());
          caption.append(
              String.format(
                  Locale.ROOT,
                  " Of %s, %.0f%% was moved from other copies in ψ, and %.1f%% from aliases in Ω.",
                  name,
                  100 * one.turnedShare(),
                  100 * one.aliasShare()));
        });
    Table table =
        new Table(
            Stream.concat(Stream.of("Parameter", "Injected"), folded.keySet().stream()).toList());
    priors.forEach(
        (name, prior) -> {
          List<String> row =
              new ArrayList<>(
                  List.of(
                      name,
                      Optional.ofNullable(first.truth().get(name))
                          .map(v -> Numbers.significant(v, 4))
                          .orElse("")));
          folded
              .values()
              .forEach(
                  one ->
                      row.add(
                          one.posterior().has(name)
                              ? text(Summary.of(one.posterior().column(name), prior))
                              : ""));
          table.row(row);
        });
    page.section("The source")
        .figure("corner", corner.draw(), caption.toString())
        .paragraph("Medians and 90% intervals.")
        .table("source", table);
  }

  private void sky() {
    SkyMap map = new SkyMap().markerLegend("pulsars");
    folded.forEach(
        (name, one) ->
            map.run(
                name, one.posterior().column(Names.ALPHA), one.posterior().column(Names.DELTA)));
    first.pulsars().forEach(pulsar -> map.marker(pulsar.name(), pulsar.ra(), pulsar.dec()));
    Double alpha = first.truth().get(Names.ALPHA);
    Double delta = first.truth().get(Names.DELTA);
    if (alpha != null && delta != null) {
      map.truth(alpha, delta);
    }
    page.section("The sky")
        .figure("sky", map.draw(), "The 50% and 90% regions for the source, and the pulsars.");
  }

  private void phases() {
    folded.forEach(
        (name, one) -> {
          if (one.posterior().has(first.pulsars().get(0).name() + Names.CHI)) {
            AnglePlot plot = new AnglePlot("$χ$");
            Map<String, Double> truth = first.truth();
            for (StoredRun.Position pulsar : first.pulsars()) {
              double[] draws = one.posterior().column(pulsar.name() + Names.CHI);
              Optional.ofNullable(truth.get(pulsar.name() + Names.CHI))
                  .ifPresentOrElse(
                      chi -> plot.angle(pulsar.name(), draws, chi),
                      () -> plot.angle(pulsar.name(), draws));
            }
            page.section("Pulsar phases under " + name)
                .figure("phases-" + name, plot.draw(), "The phase χ of each pulsar term.");
          }
        });
  }

  private static String whole(StoredRun run, String key) {
    return Long.toString(Math.round(run.number(key)));
  }

  private static String text(Evidence evidence) {
    return Numbers.withError(evidence.logZ(), evidence.error());
  }

  private static String text(Summary summary) {
    return Numbers.withInterval(summary.median(), summary.low(), summary.high());
  }
}
