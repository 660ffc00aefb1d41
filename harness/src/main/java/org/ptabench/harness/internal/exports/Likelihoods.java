package org.ptabench.harness.internal.exports;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ptabench.core.kalman.KalmanLikelihood;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.wave.Model;
import org.ptabench.harness.internal.problem.Names;
import org.ptabench.harness.internal.runs.StoredRun;

/** Each draw's ln L. A run does not store it, since the Kalman filter soon gives it again. */
final class Likelihoods {
  private Likelihoods() {}

  static Optional<String> obstacle(StoredRun run) {
    return run.attachments().dataset().isPresent()
        ? Optional.empty()
        : Optional.of("the run holds no copy of its dataset; make it again with ptabench fit");
  }

  static double[] of(StoredRun run) {
    Dataset data = run.attachments().dataset().orElseThrow().data();
    Model model = run.model();
    KalmanLikelihood kalman = new KalmanLikelihood(data, model, run.convention());
    return IntStream.range(0, run.posterior().size())
        .mapToObj(run.posterior()::draw)
        .mapToDouble(
            draw ->
                kalman.logLikelihood(
                    Names.source(model, draw),
                    data.pulsars().stream().map(p -> Names.pulsar(model, p, draw)).toList()))
        .toArray();
  }
}
