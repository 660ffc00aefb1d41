package org.ptabench.core.collapsed;

import java.util.stream.IntStream;

/**
 * One pulsar's overlaps where timing noise cannot be seen. A product of two sinusoids is then two
 * more, so the window Σ (F / error)² e^(iωt), at their sum and difference, gives the overlap of any
 * two frequencies.
 */
final class WhiteSpectrum {
  /** What a row of the table holds. SS is the weight less CC. */
  private static final int[] ROW = {
    Overlaps.RC,
    Overlaps.RS,
    Overlaps.CC,
    Overlaps.CS,
    Overlaps.AC,
    Overlaps.AS,
    Overlaps.BC,
    Overlaps.BS
  };

  /** The window at zero frequency. */
  final double weight;

  private final Channel noiseless;
  private final FrequencyTable term = new FrequencyTable();

  WhiteSpectrum(Channel noiseless) {
    this.noiseless = noiseless;
    weight =
        IntStream.range(0, noiseless.scale.length)
            .mapToDouble(k -> Math.pow(noiseless.data.spin[k] * noiseless.scale[k], 2))
            .sum();
  }

  /** Reads spectra for one thread. */
  static final class Reader {
    private final FrequencyTable.Reader<WhiteSpectrum> near;
    private final FrequencyTable.Reader<WhiteSpectrum> anywhere;
    private final double[] row = new double[ROW.length];

    Reader(Span span, Sweep sweep) {
      FrequencyTable.Exact<WhiteSpectrum> exact =
          (spectrum, omegas, rows) -> {
            sweep.run(spectrum.noiseless, omegas);
            for (int i = 0; i < rows.length; i++) {
              for (int j = 0; j < ROW.length; j++) {
                rows[i][j] = sweep.overlaps[ROW[j] + i];
              }
            }
          };
      near = new FrequencyTable.Reader<>(span, ROW.length, exact);
      anywhere = new FrequencyTable.Reader<>(span, ROW.length, exact);
    }

    /** Sets a lane's overlaps with the Earth term, with the trend left in. */
    void earth(WhiteSpectrum spectrum, double omega, double[] out, int lane) {
      near.read(spectrum.term, spectrum, omega, row);
      spread(spectrum, out, lane);
    }

    /**
     * Sets a lane's overlaps with a pulsar term of lower frequency, and its products with the Earth
     * term.
     */
    void far(
        WhiteSpectrum spectrum,
        double omega,
        double lower,
        double[] out,
        double[] pairs,
        int lane) {
      anywhere.read(spectrum.term, spectrum, lower, row);
      spread(spectrum, out, lane);
      // A term's products with itself hold the window at twice its frequency: cos² = ½ + ½ cos 2x.
      anywhere.read(spectrum.term, spectrum, (omega - lower) / 2, row);
      double differenceCc = row[2];
      double differenceCs = row[3];
      anywhere.read(spectrum.term, spectrum, (omega + lower) / 2, row);
      pairs[Overlaps.COS_COS + lane] = differenceCc + row[2] - spectrum.weight;
      pairs[Overlaps.COS_SIN + lane] = row[3] - differenceCs;
      pairs[Overlaps.SIN_COS + lane] = row[3] + differenceCs;
      pairs[Overlaps.SIN_SIN + lane] = differenceCc - row[2];
    }

    private void spread(WhiteSpectrum spectrum, double[] out, int lane) {
      for (int j = 0; j < ROW.length; j++) {
        out[ROW[j] + lane] = row[j];
      }
      out[Overlaps.SS + lane] = spectrum.weight - row[2];
    }
  }
}
