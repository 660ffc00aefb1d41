package org.ptabench.harness.internal.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.ptabench.core.collapsed.CollapsedLikelihood;
import org.ptabench.core.kalman.KalmanLikelihood;
import org.ptabench.core.wave.Model;
import org.ptabench.harness.internal.files.DatasetFolder;
import org.ptabench.harness.internal.files.PointsFile;
import org.ptabench.harness.internal.problem.Likelihood;
import org.ptabench.harness.internal.problem.Names;
import org.ptabench.harness.internal.text.BadInputException;
import org.ptabench.harness.internal.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "loglike",
    description = "Prints ln L at each point of a JSON file, one a line.",
    footer = {
      "",
      "Example: ptabench loglike data --model earth --likelihood collapsed --at points.json"
    })
@SuppressWarnings("NullAway.Init")
final class LoglikeCommand implements Runnable {
  @Mixin Terminal terminal = new Terminal();

  @Parameters(
      paramLabel = "DATASET",
      description = "A folder with pulsars.csv and observations.csv.")
  Path data;

  @Option(
      names = "--at",
      required = true,
      paramLabel = "POINTS.json",
      description = "A list of objects, each with parameters' values by name.")
  Path at;

  @Mixin ProblemOptions options = new ProblemOptions();

  @Option(
      names = "--likelihood",
      paramLabel = "L",
      description =
          "kalman reads every parameter; collapsed reads the source's, and integrates over the rest. Default: collapsed.")
  Likelihood likelihood = Likelihood.COLLAPSED;

  @Override
  public void run() {
    DatasetFolder dataset = DatasetFolder.read(data);
    List<Map<String, Double>> points = PointsFile.read(at);
    ToDoubleFunction<Map<String, Double>> function = function(dataset);
    double[] values = new double[points.size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = function.applyAsDouble(points.get(i));
      } catch (BadInputException | IllegalArgumentException e) {
        throw new BadInputException(at + ", point " + (i + 1) + ": " + e.getMessage(), e);
      }
      if (Double.isNaN(values[i])) {
        throw new BadInputException(
            at
                + ", point "
                + (i + 1)
                + ": the likelihood overflows there; check the sizes of its values");
      }
    }
    dataset.warnings().forEach(terminal::warn);
    Set<String> known = Set.copyOf(Names.all(dataset.data().pulsars()));
    points.stream()
        .flatMap(point -> point.keySet().stream())
        .filter(name -> !known.contains(name))
        .findFirst()
        .ifPresent(
            name ->
                terminal.warn(
                    at + " has keys that no model reads, such as " + Spelling.quote(name) + "."));
    Arrays.stream(values)
        .mapToObj(org.ptabench.harness.internal.text.Numbers::format)
        .forEach(terminal::print);
  }

  private ToDoubleFunction<Map<String, Double>> function(DatasetFolder dataset) {
    Model model = options.model;
    if (likelihood == Likelihood.COLLAPSED) {
      CollapsedLikelihood collapsed = options.problem(dataset).collapsed();
      return point -> collapsed.logLikelihood(Names.source(model, point));
    }
    KalmanLikelihood kalman =
        new KalmanLikelihood(dataset.data(), model, options.convention(dataset));
    return point ->
        kalman.logLikelihood(
            Names.source(model, point),
            dataset.data().pulsars().stream().map(p -> Names.pulsar(model, p, point)).toList());
  }
}
