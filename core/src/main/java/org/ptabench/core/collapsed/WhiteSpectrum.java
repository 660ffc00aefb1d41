package org.ptabench.core.collapsed;

import java.util.Arrays;
import org.ptabench.core.internal.lanes.Lanes;
import org.ptabench.core.pulsar.Series;

/**
 * One pulsar's overlaps where timing noise cannot be seen. A product of two sinusoids is then two
 * more, so Fourier sums at their sum and difference give the overlap of any two frequencies.
 */
final class WhiteSpectrum {
  /** Each sum is a cosine part and then a sine part. */
  private static final int WINDOW = 0;

  private static final int RESIDUAL = 2;
  private static final int BASIS = 4;

  private final Channel noiseless;
  private final double middle;
  private final FrequencyTable table = new FrequencyTable();
  private final FrequencyTable.Exact exact = this::sums;

  /** Σ (F / error)², the window at zero frequency. */
  final double weight;

  WhiteSpectrum(Channel noiseless, Span span) {
    this.noiseless = noiseless;
    middle = span.middle();
    double[] atZero = new double[Lanes.COUNT];
    sums(0, atZero);
    weight = atZero[WINDOW];
  }

  /** Reads spectra for one thread. */
  static final class Reader {
    private final FrequencyTable.Place place;
    private final double[] values = new double[Lanes.COUNT];

    Reader(Span span) {
      place = new FrequencyTable.Place(span.length());
    }

    /** Sets a lane's products with the residuals and the trend. */
    void linear(WhiteSpectrum spectrum, double omega, Overlaps out, int lane) {
      read(spectrum, omega);
      out.values[Overlaps.RC + lane] = values[RESIDUAL];
      out.values[Overlaps.RS + lane] = values[RESIDUAL + 1];
      for (int i = 0; i < 4; i++) {
        out.trend[i * Lanes.COUNT + lane] = values[BASIS + i];
      }
    }

    /**
     * Sets a lane's products of the pair at one frequency with the pair at a lower or equal one.
     */
    void products(WhiteSpectrum spectrum, double higher, double lower, double[] out, int lane) {
      double cosDifference = spectrum.weight;
      double sinDifference = 0;
      if (higher != lower) {
        read(spectrum, higher - lower);
        cosDifference = values[WINDOW];
        sinDifference = values[WINDOW + 1];
      }
      read(spectrum, higher + lower);
      out[Overlaps.AT_00 + lane] = (cosDifference + values[WINDOW]) / 2;
      out[Overlaps.AT_01 + lane] = (values[WINDOW + 1] - sinDifference) / 2;
      out[Overlaps.AT_10 + lane] = (values[WINDOW + 1] + sinDifference) / 2;
      out[Overlaps.AT_11 + lane] = (cosDifference - values[WINDOW]) / 2;
    }

    private void read(WhiteSpectrum spectrum, double omega) {
      place.moveTo(omega);
      spectrum.table.read(place, spectrum.exact, values);
    }
  }

  private void sums(double omega, double[] out) {
    Series series = noiseless.series;
    Arrays.fill(out, 0);
    for (int k = 0; k < series.size(); k++) {
      double spin = series.pulsar().ephemeris(series.time(k)) * noiseless.scale[k];
      double angle = omega * (series.time(k) - middle);
      for (int part = 0; part < 2; part++) {
        double wave = spin * (part == 0 ? Math.cos(angle) : Math.sin(angle));
        out[WINDOW + part] += wave * spin;
        out[RESIDUAL + part] += wave * noiseless.residual[k];
        out[BASIS + part] += wave * noiseless.basis[0][k];
        out[BASIS + 2 + part] += wave * noiseless.basis[1][k];
      }
    }
  }
}
