package org.ptabench.samplers;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;

/** Writes beside the file and then renames, so that a kill never leaves half a checkpoint. */
record CheckpointFile(Path path) implements CheckpointStore {
  @Override
  public Optional<byte[]> load() throws IOException {
    try {
      return Optional.of(Files.readAllBytes(path));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    }
  }

  @Override
  public void save(byte[] checkpoint) throws IOException {
    Path partial = path.toAbsolutePath().resolveSibling(path.getFileName() + ".partial");
    Files.createDirectories(Objects.requireNonNull(partial.getParent()));
    Files.write(partial, checkpoint);
    // Once, at the end: with DSYNC, Files.write waits for the disk after every 8 kB.
    try (FileChannel file = FileChannel.open(partial, StandardOpenOption.WRITE)) {
      file.force(/* metaData= */ true);
    }
    Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
