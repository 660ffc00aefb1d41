package example;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ptabench.samplers.*;

/** Weighs draws from the prior by their likelihood. A record's components are its settings. */
public record PriorSampler(@Description("draws from the prior") int points) implements Sampler {
  /** The defaults. */
  public PriorSampler() {
    this(20_000);
  }

  @Override
  public String name() {
    return "prior";
  }

  @Override
  public Result sample(Target target, Context context) {
    var random = new SplittableRandom(context.seed());
    double[][] unit = new double[points][];
    Arrays.setAll(unit, i -> random.doubles(target.dimension(), Double.MIN_VALUE, 1).toArray());
    double[] logL = Arrays.stream(unit).mapToDouble(target::logLikelihood).toArray();
    double top = Arrays.stream(logL).max().orElseThrow();
    double mean = Arrays.stream(logL).map(x -> Math.exp(x - top)).average().orElseThrow();
    Draws draws = Draws.weighted(unit, logL, logL);
    // var ln Z = 1 / effective draws - 1 / draws
    double error = Math.sqrt(Math.max(0, 1 / draws.effectiveSize() - 1.0 / points));
    return Result.of(draws)
        .evidence(new Evidence(top + Math.log(mean), error))
        .likelihoodCalls(points)
        .build();
  }
}
