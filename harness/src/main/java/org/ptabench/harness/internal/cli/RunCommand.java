package org.ptabench.harness.internal.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.harness.internal.files.DatasetFolder;
import org.ptabench.harness.internal.fit.Fit;
import org.ptabench.harness.internal.fit.FitSettings;
import org.ptabench.harness.internal.pages.RunPage;
import org.ptabench.harness.internal.problem.PaperNoise;
import org.ptabench.harness.internal.problem.Problem;
import org.ptabench.harness.internal.problem.Scenario;
import org.ptabench.harness.internal.runs.StoredRun;
import org.ptabench.harness.internal.text.BadInputException;
import org.ptabench.harness.internal.text.Csv;
import org.ptabench.harness.internal.text.OutputFolder;
import org.ptabench.harness.internal.text.Spelling;
import org.ptabench.samplers.Context;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description =
        "Runs a study. The study quickstart finds the paper's source in the paper's noise.")
@SuppressWarnings("NullAway.Init")
final class RunCommand implements Runnable {
  @Mixin Terminal terminal = new Terminal();

  @Parameters(paramLabel = "STUDY", description = "quickstart")
  String study;

  @Mixin OutputOptions out = new OutputOptions();
  @Mixin ThreadOptions threads = new ThreadOptions();

  @Override
  public void run() {
    if (!study.equals("quickstart")) {
      throw new BadInputException("unknown study " + Spelling.quote(study) + "; choose quickstart");
    }
    OutputFolder folder = out.claim(List.of("runs.csv", RunPage.FILE));
    DatasetFolder dataset =
        new Scenario(Model.PSR_EARTH, Convention.PUBLISHED, Map.of(), 1)
            .addTo(PaperNoise.dataset());
    Map<String, byte[]> files = new LinkedHashMap<>();
    dataset.files().forEach((name, bytes) -> files.put("data/" + name, bytes));
    Map<String, StoredRun> runs = new LinkedHashMap<>();
    List<List<Object>> rows = new ArrayList<>();
    for (Model model : List.of(Model.EARTH, Model.PSR_EARTH)) {
      StoredRun run;
      try (ProgressLine progress = terminal.progress(model.toString())) {
        Problem problem = Problem.of(dataset.data(), model, Convention.PUBLISHED, Map.of());
        run =
            StoredRun.of(
                Fit.run(
                    problem,
                    FitSettings.defaults(),
                    Context.seeded(1).withThreads(threads.count()).withListener(progress)),
                dataset,
                out.dir.resolve("data").toString());
      }
      terminal.report(run);
      runs.put(model.toString(), run);
      run.files(Map.of()).forEach((name, bytes) -> files.put("runs/" + model + "/" + name, bytes));
      rows.add(
          List.of(
              model,
              run.sampler(),
              run.number("log_bayes_factor"),
              run.number("log_bayes_factor_err"),
              run.number("seconds")));
    }
    files.put(RunPage.FILE, RunPage.draw("Quickstart", runs));
    files.put(
        "runs.csv",
        Csv.format(
                List.of("model", "sampler", "log_bayes_factor", "log_bayes_factor_err", "seconds"),
                rows)
            .getBytes(StandardCharsets.UTF_8));
    folder.write(files);
    terminal.print("Report: " + out.dir.resolve(RunPage.FILE));
  }
}
