package org.ptabench.samplers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ptabench.samplers.prior.Prior;

/**
 * A target made of named priors and a likelihood of the parameters' values. Fixed parameters reach
 * the likelihood like the others, but take no axis of the cube.
 */
public final class Model implements Target {
  private final List<String> names;
  private final List<Prior> priors;
  private final List<Prior> free;
  private final ToDoubleFunction<double[]> logLikelihood;

  private Model(List<String> names, List<Prior> priors, ToDoubleFunction<double[]> logLikelihood) {
    this.names = List.copyOf(names);
    this.priors = List.copyOf(priors);
    this.free = priors.stream().filter(prior -> !(prior instanceof Prior.Fixed)).toList();
    this.logLikelihood = logLikelihood;
  }

  /** Starts a model with no parameters. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects parameters in the order in which the likelihood receives their values. */
  public static final class Builder {
    private final Map<String, Prior> priors = new LinkedHashMap<>();

    private Builder() {}

    /** Adds a parameter under a name that no other has. */
    public Builder parameter(String name, Prior prior) {
      if (priors.putIfAbsent(name, Objects.requireNonNull(prior)) != null) {
        throw new IllegalArgumentException("the parameter " + name + " is given twice");
      }
      return this;
    }

    /** Ends the model with its ln L, which must be safe to call from several threads. */
    public Model logLikelihood(ToDoubleFunction<double[]> ofValues) {
      return new Model(List.copyOf(priors.keySet()), List.copyOf(priors.values()), ofValues);
    }
  }

  /** The names of all parameters, fixed ones included. */
  public List<String> names() {
    return names;
  }

  /** The parameters' values at a point of the cube, in the order of {@link #names()}. */
  public double[] values(double[] unit) {
    double[] values = new double[priors.size()];
    int axis = 0;
    for (int i = 0; i < values.length; i++) {
      Prior prior = priors.get(i);
      values[i] = prior instanceof Prior.Fixed fixed ? fixed.value() : prior.quantile(unit[axis++]);
    }
    return values;
  }

  @Override
  public int dimension() {
    return free.size();
  }

  @Override
  public boolean periodic(int axis) {
    return free.get(axis).periodic();
  }

  @Override
  public double logLikelihood(double[] unit) {
    return logLikelihood.applyAsDouble(values(unit));
  }

  @Override
  public String describe(double[] unit) {
    double[] values = values(unit);
    return IntStream.range(0, values.length)
        .mapToObj(i -> names.get(i) + " = " + values[i])
        .collect(Collectors.joining(", "));
  }
}
