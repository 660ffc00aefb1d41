package org.ptabench.core.kalman;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.ptabench.core.internal.Require;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.pulsar.Pulsar;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.pulsar.SpinNoise;
import org.ptabench.core.wave.PulsarParameters;
import org.ptabench.core.wave.Wave;

/**
 * The filter as the paper's Appendix B writes it, with one state for each pulsar, and its
 * Rauch-Tung-Striebel smoother. It is slow, and the reference for the other likelihoods.
 */
public final class MatrixKalmanFilter {
  private final Dataset data;
  private final List<Epoch> epochs = new ArrayList<>();

  /** Observation {@code index} of pulsar {@code pulsar}. */
  private record Observation(int pulsar, int index) {}

  private record Epoch(double time, double interval, List<Observation> observations) {}

  private record State(SimpleMatrix mean, SimpleMatrix covariance) {}

  private record Step(
      SimpleMatrix transition, State predicted, State updated, double logLikelihood) {}

  /** The estimate of a pulsar's wandering spin x at one of its observations, in hertz. */
  public record Wander(double time, double mean, double deviation) {}

  public MatrixKalmanFilter(Dataset data) {
    this.data = data;
    Map<Double, List<Observation>> byTime = new TreeMap<>();
    for (int p = 0; p < data.size(); p++) {
      Series series = data.series().get(p);
      for (int k = 0; k < series.size(); k++) {
        byTime.computeIfAbsent(series.time(k), t -> new ArrayList<>()).add(new Observation(p, k));
      }
    }
    double before = 0;
    for (var entry : byTime.entrySet()) {
      epochs.add(new Epoch(entry.getKey(), entry.getKey() - before, entry.getValue()));
      before = entry.getKey();
    }
  }

  /** ln L, which is −∞ for a source that merges within the data. */
  public double logLikelihood(Wave wave, List<PulsarParameters> pulsars) {
    if (wave.mergerTime() <= data.end()) {
      return Double.NEGATIVE_INFINITY;
    }
    double[] sum = {0};
    filter(wave, pulsars, step -> sum[0] += step.logLikelihood());
    return sum[0];
  }

  /**
   * Each pulsar's x at each of its observations, given all the data. This keeps N² numbers an
   * epoch; the pulsars are independent, so a large array is best smoothed one pulsar at a time.
   */
  public List<List<Wander>> smooth(Wave wave, List<PulsarParameters> pulsars) {
    Require.that(
        wave.mergerTime() > data.end(),
        "the time of merger",
        "after the last epoch",
        wave.mergerTime());
    List<Step> steps = new ArrayList<>();
    filter(wave, pulsars, steps::add);
    List<Wander[]> result = data.series().stream().map(s -> new Wander[s.size()]).toList();
    State smoothed = steps.get(steps.size() - 1).updated();
    for (int e = steps.size() - 1; e >= 0; e--) {
      if (e < steps.size() - 1) {
        smoothed = smoothBack(steps.get(e).updated(), steps.get(e + 1), smoothed);
      }
      for (Observation seen : epochs.get(e).observations()) {
        int p = seen.pulsar();
        result.get(p)[seen.index()] =
            new Wander(
                epochs.get(e).time(),
                smoothed.mean().get(p),
                Math.sqrt(Math.max(0, smoothed.covariance().get(p, p))));
      }
    }
    return result.stream().map(List::of).toList();
  }

  private void filter(Wave wave, List<PulsarParameters> pulsars, Consumer<Step> steps) {
    int n = data.size();
    Require.onePerPulsar(n, pulsars);
    List<Pulsar> catalogue = data.pulsars();
    List<DoubleUnaryOperator> redshifts =
        IntStream.range(0, n)
            .mapToObj(p -> wave.redshift(catalogue.get(p), pulsars.get(p)))
            .toList();
    State state = new State(new SimpleMatrix(n, 1), new SimpleMatrix(n, n));
    for (Epoch epoch : epochs) {
      SimpleMatrix f = new SimpleMatrix(n, n);
      SimpleMatrix q = new SimpleMatrix(n, n);
      for (int p = 0; p < n; p++) {
        SpinNoise noise = catalogue.get(p).noise().withSigma(pulsars.get(p).sigma());
        f.set(p, p, noise.decay(epoch.interval()));
        q.set(p, p, noise.variance(epoch.interval()));
      }
      // x⁻ = F x,  P⁻ = F P Fᵀ + Q
      State predicted =
          new State(f.mult(state.mean()), f.mult(state.covariance()).mult(f.transpose()).plus(q));
      Step step = update(f, predicted, epoch, redshifts, pulsars);
      steps.accept(step);
      state = step.updated();
    }
  }

  private Step update(
      SimpleMatrix transition,
      State predicted,
      Epoch epoch,
      List<DoubleUnaryOperator> redshifts,
      List<PulsarParameters> pulsars) {
    int m = epoch.observations().size();
    double t = epoch.time();
    SimpleMatrix y = new SimpleMatrix(m, 1);
    SimpleMatrix h = new SimpleMatrix(m, data.size());
    SimpleMatrix r = new SimpleMatrix(m, m);
    for (int row = 0; row < m; row++) {
      int p = epoch.observations().get(row).pulsar();
      int k = epoch.observations().get(row).index();
      Series series = data.series().get(p);
      double x = redshifts.get(p).applyAsDouble(t);
      // y = r + X (F0 + F1 t) − (1 − X)(δf + δḟ t) = (1 − X) x + ε
      double trend = pulsars.get(p).df0() + pulsars.get(p).df1() * t;
      y.set(row, series.residual(k) + x * series.pulsar().ephemeris(t) - (1 - x) * trend);
      h.set(row, p, 1 - x);
      r.set(row, row, series.error(k) * series.error(k));
    }
    // v = y − H x⁻,  S = H P⁻ Hᵀ + R,  K = P⁻ Hᵀ S⁻¹
    SimpleMatrix innovation = y.minus(h.mult(predicted.mean()));
    SimpleMatrix hp = h.mult(predicted.covariance());
    SimpleMatrix s = hp.mult(h.transpose()).plus(r);
    SimpleMatrix gain = s.solve(hp).transpose();
    // x = x⁻ + K v,  P = (I − K H) P⁻ (I − K H)ᵀ + K R Kᵀ
    SimpleMatrix kept = SimpleMatrix.identity(data.size()).minus(gain.mult(h));
    State updated =
        new State(
            predicted.mean().plus(gain.mult(innovation)),
            kept.mult(predicted.covariance())
                .mult(kept.transpose())
                .plus(gain.mult(r).mult(gain.transpose())));
    // ln L = −½ (m ln 2π + ln |S| + vᵀ S⁻¹ v)
    double deviance =
        m * Math.log(2 * Math.PI) + logDeterminant(s) + innovation.dot(s.solve(innovation));
    return new Step(transition, predicted, updated, -deviance / 2);
  }

  /** G = P Fᵀ (P⁻)⁻¹, xˢ = x + G (xˢ′ − x⁻), Pˢ = P + G (Pˢ′ − P⁻) Gᵀ. */
  private static State smoothBack(State now, Step next, State later) {
    SimpleMatrix predicted = next.predicted().covariance();
    SimpleMatrix invertible = predicted.copy();
    for (int p = 0; p < invertible.getNumRows(); p++) {
      if (invertible.get(p, p) == 0) {
        // A pulsar without timing noise: its row of P is zero too, so any value gives it no gain.
        invertible.set(p, p, 1);
      }
    }
    SimpleMatrix gain = invertible.solve(next.transition().mult(now.covariance())).transpose();
    return new State(
        now.mean().plus(gain.mult(later.mean().minus(next.predicted().mean()))),
        now.covariance()
            .plus(gain.mult(later.covariance().minus(predicted)).mult(gain.transpose())));
  }

  /** Through the Cholesky factor, since the determinant itself underflows. */
  private static double logDeterminant(SimpleMatrix matrix) {
    var cholesky = org.ejml.dense.row.factory.DecompositionFactory_DDRM.chol(true);
    if (!cholesky.decompose(matrix.getDDRM().copy())) {
      throw new ArithmeticException("the covariance of the innovations is not positive definite");
    }
    DMatrixRMaj factor = cholesky.getT(null);
    return 2
        * IntStream.range(0, factor.numRows).mapToDouble(i -> Math.log(factor.get(i, i))).sum();
  }
}
