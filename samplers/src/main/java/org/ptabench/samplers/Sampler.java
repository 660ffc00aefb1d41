package org.ptabench.samplers;

/**
 * Draws from a target's posterior and, if it can, finds the evidence.
 *
 * <p>A sampler is an immutable value. One that has settings is a public record whose components are
 * those settings, which lets {@link Setting} list and change them by name. {@link
 * java.util.ServiceLoader} finds it through a constructor without arguments, which gives the
 * defaults.
 */
public interface Sampler {
  /** The name by which users choose it, such as {@code nested}. */
  String name();

  /**
   * Runs to the end. The result depends on the target, the settings and the seed alone.
   *
   * @throws IllegalArgumentException if the settings do not suit the target
   * @throws SamplingException if the run cannot go on
   */
  Result sample(Target target, Context context);
}
