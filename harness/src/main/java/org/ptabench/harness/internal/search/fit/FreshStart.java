package org.ptabench.harness.internal.search.fit;

import java.io.IOException;
import java.util.Optional;
import org.ptabench.samplers.CheckpointStore;
import org.ptabench.samplers.Context;

/** A store that replaces the checkpoint that is there, and does not go on from it. */
record FreshStart(CheckpointStore store) implements CheckpointStore {
  static Context of(Context context) {
    return context
        .checkpoints()
        .map(store -> context.withCheckpoints(new FreshStart(store), context.checkpointInterval()))
        .orElse(context);
  }

  @Override
  public Optional<byte[]> load() {
    return Optional.empty();
  }

  @Override
  public void save(byte[] checkpoint) throws IOException {
    store.save(checkpoint);
  }

  @Override
  public String toString() {
    return store.toString();
  }
}
