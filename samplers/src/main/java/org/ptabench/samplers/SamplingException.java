package org.ptabench.samplers;

/** A run could not go on. The message says why, and is fit to show to a user. */
public class SamplingException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SamplingException(String message) {
    super(message);
  }

  public SamplingException(String message, Throwable cause) {
    super(message, cause);
  }
}
