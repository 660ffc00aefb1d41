package org.ptabench.samplers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Keeps the latest checkpoint of one run. Its {@code toString} names it in messages. */
public interface CheckpointStore {
  /** The bytes last saved, if any. */
  Optional<byte[]> load() throws IOException;

  /** Replaces the checkpoint, whole or not at all. */
  void save(byte[] checkpoint) throws IOException;

  /** A store in one file, which need not exist yet. */
  static CheckpointStore file(Path path) {
    return new CheckpointFile(path);
  }
}
