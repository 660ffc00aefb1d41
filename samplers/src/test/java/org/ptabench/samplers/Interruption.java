package org.ptabench.samplers;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A checkpoint in memory, and a way to kill the run that writes it. */
public final class Interruption implements CheckpointStore {
  private byte @Nullable [] bytes;

  @Override
  public Optional<byte[]> load() {
    return Optional.ofNullable(bytes);
  }

  @Override
  public void save(byte[] checkpoint) {
    bytes = checkpoint;
  }

  @Override
  public String toString() {
    return "in memory";
  }

  /** The context with a checkpoint at every chance. */
  public Context saving(Context context) {
    return context.withCheckpoints(this, Duration.ZERO);
  }

  /** Runs on from the checkpoint, and dies at the first report after this many calls in all. */
  public void killAfter(long calls, Sampler sampler, Target target, Context context) {
    Listener killer =
        progress -> {
          if (progress.likelihoodCalls() >= calls) {
            throw new CancellationException();
          }
        };
    assertThatExceptionOfType(CancellationException.class)
        .isThrownBy(() -> sampler.sample(target, saving(context).withListener(killer)));
  }
}
