package org.ptabench.harness.internal.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ptabench.harness.Fit;
import org.ptabench.harness.Run;
import org.ptabench.harness.Search;
import org.ptabench.harness.internal.run.page.Report;
import org.ptabench.harness.internal.search.fit.FitSettings;
import org.ptabench.harness.internal.search.fit.Samplers;
import org.ptabench.samplers.Evidence;
import org.ptabench.samplers.Sampler;
import org.ptabench.samplers.importance.Refinement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description =
        "Finds the posterior and the Bayes factor for a wave in a dataset, and writes a report. If it is killed, the same command goes on from a checkpoint.",
    footer = {"", "Example: ptabench fit data --out run --model earth"})
@SuppressWarnings("NullAway.Init")
final class FitCommand implements Runnable {
  @Mixin Terminal terminal = new Terminal();

  @Parameters(paramLabel = "DATASET", description = DataOptions.DESCRIPTION)
  Path data;

  @Mixin OutputOptions out = new OutputOptions();
  @Mixin ProblemOptions options = new ProblemOptions();
  @Mixin CoordinateOptions coordinates = new CoordinateOptions();

  @Option(
      names = "--sampler",
      paramLabel = "S",
      description =
          "One of those that ptabench samplers lists. Default: nested, or importance for arrival times under the collapsed likelihood.")
  @Nullable String sampler;

  @Option(
      names = "--setting",
      paramLabel = "NAME=VALUE",
      description = "A setting of the sampler, such as live_points=2000.")
  Map<String, String> samplerSettings = new LinkedHashMap<>();

  @Mixin PluginOptions plugins = new PluginOptions();

  @Option(
      names = "--refine",
      negatable = true,
      description =
          "End with importance sampling, which checks and sharpens the result. Default: on, but after the sampler importance on arrival times only if that leaves few effective draws.")
  @Nullable Boolean refine;

  @Option(
      names = "--refinement",
      paramLabel = "NAME=VALUE",
      description = "A setting of the refinement: effective_samples or max_calls.")
  Map<String, String> refinementSettings = new LinkedHashMap<>();

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Rows of posterior.csv. Default: ${DEFAULT-VALUE}.")
  int draws = FitSettings.DEFAULT_DRAWS;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same draws. Default: 1.")
  long seed = 1;

  @Option(
      names = "--checkpoint-seconds",
      paramLabel = "N",
      description = "The time between checkpoints. Default: ${DEFAULT-VALUE}.")
  int checkpointSeconds = 2;

  @Mixin ThreadOptions threads = new ThreadOptions();

  @Override
  public void run() {
    Refinement refinement =
        Samplers.configured(
            new Refinement(), Boolean.FALSE.equals(refine) ? Map.of() : refinementSettings);
    Samplers known = plugins.samplers();
    // A misspelt sampler is refused before the data are read.
    Optional<Sampler> named =
        Optional.ofNullable(sampler).map(name -> known.get(name, samplerSettings));
    Search search = options.search(options.open(data, terminal, threads.count()), coordinates);
    Fit fit = Fit.of(search);
    if (named.isPresent() || !samplerSettings.isEmpty()) {
      fit.sampler(
          named.orElseGet(() -> Samplers.configured(Fit.defaultSampler(search), samplerSettings)));
    }
    if (refine != null || !refinementSettings.isEmpty()) {
      fit.refine(!Boolean.FALSE.equals(refine));
    }
    Run run;
    try (TerminalMonitor monitor = new TerminalMonitor(terminal)) {
      run =
          fit.refinement(refinement)
              .draws(draws)
              .seed(seed)
              .checkpointInterval(Duration.ofSeconds(checkpointSeconds))
              .overwrite(out.overwrite)
              .threads(threads.count())
              .monitor(monitor)
              .run(out.dir);
    }
    terminal.print(
        run.model()
            + ": ln Bayes factor = "
            + run.logBayesFactor().map(Evidence::toString).orElse("none from " + run.sampler()));
    terminal.print("Report: " + out.dir.resolve(Report.PAGE));
  }
}
