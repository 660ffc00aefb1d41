package org.ptabench.samplers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointFileTest {
  @Test
  void itKeepsTheLastCheckpointAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("run/checkpoint");
    CheckpointStore store = CheckpointStore.file(file);
    assertThat(store.load()).isEmpty();
    store.save(new byte[] {1, 2, 3});
    store.save(new byte[] {4});
    assertThat(store.load().orElseThrow()).containsExactly(4);
    assertThat(folder.resolve("run").toFile().list()).containsExactly("checkpoint");
    assertThat(store).hasToString(file.toString());
  }
}
