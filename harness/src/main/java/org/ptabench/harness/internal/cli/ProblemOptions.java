package org.ptabench.harness.internal.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.harness.internal.files.DatasetFolder;
import org.ptabench.harness.internal.files.PriorFile;
import org.ptabench.harness.internal.problem.Labels;
import org.ptabench.harness.internal.problem.Names;
import org.ptabench.harness.internal.problem.Problem;
import org.ptabench.samplers.prior.Prior;
import picocli.CommandLine.Option;

/** The model and priors under which a command reads a dataset. */
final class ProblemOptions {
  @Option(
      names = "--model",
      paramLabel = "M",
      description = "null, earth, psr-earth, evolving or chirp. Default: psr-earth.")
  Model model = Model.PSR_EARTH;

  @Option(
      names = "--convention",
      paramLabel = "C",
      description =
          "published, printed or physical. Default: that of the dataset's injection.json, else physical.")
  @Nullable Convention convention;

  @Option(
      names = "--priors",
      paramLabel = "FILE",
      description = "Priors in bilby's syntax, which replace those of Table 1 by name.")
  @Nullable Path priors;

  Problem problem(DatasetFolder dataset) {
    Map<String, Prior> overrides =
        priors == null ? Map.of() : PriorFile.read(priors, Names.all(dataset.data().pulsars()));
    return Problem.of(dataset.data(), model, convention(dataset), overrides);
  }

  Convention convention(DatasetFolder dataset) {
    return convention != null ? convention : injected(dataset);
  }

  static Convention injected(DatasetFolder dataset) {
    return dataset
        .injection()
        .map(injection -> Labels.convention(injection.convention()))
        .orElse(Convention.PHYSICAL);
  }
}
