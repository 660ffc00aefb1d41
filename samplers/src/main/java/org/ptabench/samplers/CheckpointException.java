package org.ptabench.samplers;

/** A checkpoint is unreadable, damaged, or from another run. It has been left as it was. */
public final class CheckpointException extends SamplingException {
  private static final long serialVersionUID = 1;

  public CheckpointException(String message) {
    super(message);
  }

  public CheckpointException(String message, Throwable cause) {
    super(message, cause);
  }
}
