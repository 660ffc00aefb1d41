package org.ptabench.harness.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.ptabench.harness.internal.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description = "Times the likelihoods with JMH, on the vector and the scalar path.",
    footer = {"", "Example: ptabench bench -- 'Vector.collapsed' -f 3"})
final class BenchCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "JMH_ARGUMENT",
      description = "A pattern of benchmarks, and JMH's own options after --.")
  List<String> arguments = new ArrayList<>();

  @Override
  public Integer call() {
    try {
      return new Runner(new CommandLineOptions(arguments.toArray(String[]::new))).run().isEmpty()
          ? Cli.FAILED
          : 0;
    } catch (CommandLineOptionException | RunnerException e) {
      throw new BadInputException(
          "JMH cannot run that: "
              + Objects.requireNonNullElse(e.getMessage(), "no benchmark matches"),
          e);
    }
  }
}
