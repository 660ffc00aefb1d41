package org.ptabench.harness;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Other programs, which some tests need. */
public final class Programs {
  private Programs() {}

  /** On the PATH, or among the daemons that a user's PATH may leave out. */
  public static Optional<Path> find(String name) {
    return Arrays.stream(
            (System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst();
  }
}
