package org.ptabench.samplers;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a run is carried out. Of all this, only the seed changes the result. */
public final class Context {
  private final long seed;
  private final int threads;
  private final Listener listener;
  private final @Nullable CheckpointStore checkpoints;
  private final Duration checkpointInterval;

  private Context(
      long seed,
      int threads,
      Listener listener,
      @Nullable CheckpointStore checkpoints,
      Duration checkpointInterval) {
    this.seed = seed;
    this.threads = threads;
    this.listener = listener;
    this.checkpoints = checkpoints;
    this.checkpointInterval = checkpointInterval;
  }

  /** A silent run on every core, without checkpoints. */
  public static Context seeded(long seed) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Context(seed, cores, progress -> {}, null, Duration.ZERO);
  }

  /** The same, on this many threads. */
  public Context withThreads(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new Context(seed, threads, listener, checkpoints, checkpointInterval);
  }

  /** The same, reporting to this listener. */
  public Context withListener(Listener listener) {
    return new Context(seed, threads, listener, checkpoints, checkpointInterval);
  }

  /**
   * The same, going on from the store's checkpoint if it has one, and saving a new one whenever
   * {@code interval} has passed. Removing the last checkpoint is left to the caller.
   */
  public Context withCheckpoints(CheckpointStore store, Duration interval) {
    return new Context(seed, threads, listener, store, interval);
  }

  public long seed() {
    return seed;
  }

  public int threads() {
    return threads;
  }

  public Listener listener() {
    return listener;
  }

  public Optional<CheckpointStore> checkpoints() {
    return Optional.ofNullable(checkpoints);
  }

  public Duration checkpointInterval() {
    return checkpointInterval;
  }
}
