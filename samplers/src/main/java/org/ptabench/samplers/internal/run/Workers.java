package org.ptabench.samplers.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.ptabench.samplers.SamplingException;

/** Threads that share out the indices of a loop. The calling thread is one of them. */
final class Workers implements AutoCloseable {
  /** Enough pieces that no thread waits long for the last, and few enough to hand out cheaply. */
  private static final int CHUNKS_PER_THREAD = 64;

  private final int threads;
  private final ExecutorService helpers = Executors.newCachedThreadPool();

  Workers(int threads) {
    this.threads = threads;
  }

  /** Runs the body for each index below {@code count}. A failure stops all, and is thrown here. */
  void forEach(int count, IntConsumer body) {
    if (Thread.currentThread().isInterrupted()) {
      throw new SamplingException("the run was interrupted");
    }
    int chunk = Math.max(1, count / CHUNKS_PER_THREAD / threads);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            int start;
            while (failure.get() == null && (start = next.getAndAdd(chunk)) < count) {
              for (int i = start; i < Math.min(count, start + chunk); i++) {
                body.accept(i);
              }
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int helper = 1; helper < Math.min(threads, count); helper++) {
      others.add(CompletableFuture.runAsync(work, helpers));
    }
    work.run();
    others.forEach(CompletableFuture::join);
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    } else if (thrown instanceof Error error) {
      throw error;
    }
  }

  @Override
  public void close() {
    helpers.shutdown();
  }
}
