package org.ptabench.core.kalman;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.internal.lanes.SharedArrays;
import org.ptabench.core.pulsar.Dataset;
import org.ptabench.core.pulsar.Series;
import org.ptabench.core.pulsar.SpinNoise;

/** The observations of up to eight pulsars, in lanes. Padding has no precision, so adds nothing. */
final class FilterBank {
  final double[] time;

  /** The epochs, padded, if every lane has the same. */
  final double @Nullable [] commonTime;

  final double[] residual;

  /** 1 / error². */
  final double[] precision;

  /** e^(−γΔ) since the epoch before. */
  final double[] decay;

  /** The variance gained since the epoch before, for σ = 1. */
  final double[] diffusion;

  final double[] f0 = new double[Lanes.COUNT];
  final double[] f1 = new double[Lanes.COUNT];

  /** Σ ln(2π error²). */
  final double normalisation;

  /** The largest t / error², so that no S / R is much above 1 + σ² × this. */
  final double reach;

  /** A bank for every eight pulsars. */
  static FilterBank[] of(Dataset data) {
    SharedArrays known = new SharedArrays();
    return Lanes.groups(data.series()).stream()
        .map(group -> new FilterBank(group, known))
        .toArray(FilterBank[]::new);
  }

  private FilterBank(List<Series> group, SharedArrays known) {
    List<Series> all =
        IntStream.range(0, Lanes.COUNT)
            .mapToObj(lane -> group.get(Math.min(lane, group.size() - 1)))
            .toList();
    List<SpinNoise> unit = all.stream().map(s -> s.pulsar().noise().withSigma(1)).toList();
    int[] lengths = all.stream().mapToInt(Series::size).toArray();
    time = known.intern(Lanes.interleave(lengths, (p, k) -> all.get(p).time(k)));
    double[] first = all.get(0).times();
    commonTime =
        all.stream().allMatch(s -> Arrays.equals(s.times(), first)) ? Lanes.padded(first) : null;
    residual = Lanes.interleave(lengths, (p, k) -> all.get(p).residual(k));
    precision =
        known.intern(
            Lanes.interleave(
                lengths, (p, k) -> p < group.size() ? Math.pow(all.get(p).error(k), -2) : 0));
    decay =
        known.intern(
            Lanes.interleave(lengths, (p, k) -> unit.get(p).decay(all.get(p).interval(k))));
    diffusion =
        known.intern(
            Lanes.interleave(lengths, (p, k) -> unit.get(p).variance(all.get(p).interval(k))));
    Arrays.setAll(f0, lane -> all.get(lane).pulsar().f0());
    Arrays.setAll(f1, lane -> all.get(lane).pulsar().f1());
    reach =
        IntStream.range(0, time.length)
            .mapToDouble(i -> time[i] * precision[i])
            .max()
            .orElseThrow();
    normalisation =
        Arrays.stream(precision).filter(w -> w > 0).map(w -> Math.log(2 * Math.PI / w)).sum();
  }
}
