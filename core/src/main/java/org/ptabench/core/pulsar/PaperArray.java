package org.ptabench.core.pulsar;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The array and schedule of Kimpson et al. (2024): NANOGrav's 47 pulsars, weekly for ten years. The
 * values are from the ATNF catalogue (Manchester et al. 2005), as the paper's authors tabulated
 * them; the uncertainties are from its version 1.67.
 */
public final class PaperArray {
  private static final double WEEK = 7 * 86400;
  private static final int EPOCHS = 522;
  private static final double ERROR_HZ = 1e-11;

  private PaperArray() {}

  /** The 47 pulsars, with the timing noise of Shannon and Cordes' law. */
  public static List<Pulsar> pulsars() {
    InputStream table =
        Objects.requireNonNull(PaperArray.class.getResourceAsStream("nanograv-12.5yr.csv"));
    try (var reader = new BufferedReader(new InputStreamReader(table, StandardCharsets.UTF_8))) {
      return reader.lines().skip(1).map(PaperArray::pulsar).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The paper's epochs and error bars for any pulsars, with residuals of zero. */
  public static Dataset schedule(List<Pulsar> pulsars) {
    double[] times = IntStream.range(0, EPOCHS).mapToDouble(k -> k * WEEK).toArray();
    double[] errors = new double[EPOCHS];
    Arrays.fill(errors, ERROR_HZ);
    return new Dataset(
        pulsars.stream().map(p -> new Series(p, times, new double[EPOCHS], errors)).toList());
  }

  private static Pulsar pulsar(String row) {
    String[] cells = row.split(",", -1);
    double[] v = Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
    return new Pulsar(
        cells[0],
        v[0],
        v[1],
        v[2],
        OptionalDouble.of(v[3]),
        v[4],
        OptionalDouble.of(v[5]),
        OptionalDouble.of(v[6]),
        OptionalDouble.empty(),
        new SpinNoise(SpinNoise.shannonCordesSigma(v[2], v[4]), SpinNoise.DEFAULT_GAMMA));
  }
}
