package org.ptabench.core.wave;

import java.util.Locale;

/** Which terms the redshift has, and how their frequencies behave. */
public enum Model {
  /** No wave. */
  NULL,
  /** The Earth term alone. */
  EARTH,
  /** The Earth term and a pulsar term of the same frequency. */
  PSR_EARTH,
  /**
   * Each pulsar term has the lower frequency that the binary had when the wave passed the pulsar.
   */
  EVOLVING,
  /** As {@link #EVOLVING}, and both terms sweep upward during the observations. */
  CHIRP;

  public boolean hasPulsarTerm() {
    return this != NULL && this != EARTH;
  }

  /** Whether the model reads the chirp mass and the pulsars' distances. */
  public boolean evolves() {
    return this == EVOLVING || this == CHIRP;
  }

  /** The name in files and on the command line, such as {@code psr-earth}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
