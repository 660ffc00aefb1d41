package org.ptabench.harness.internal.problem;

import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ptabench.core.pulsar.PaperArray;
import org.ptabench.harness.internal.files.DatasetFolder;

/** The measurement noise behind the paper's Bayes factors, on its array, with no signal. */
public final class PaperNoise {
  private PaperNoise() {}

  public static DatasetFolder dataset() {
    InputStream in =
        Objects.requireNonNull(PaperNoise.class.getResourceAsStream("paper-noise.csv.gz"));
    return new DatasetFolder(
        DatasetFolder.observations(PaperArray.pulsars(), "the paper's noise", in),
        Optional.empty(),
        List.of());
  }
}
