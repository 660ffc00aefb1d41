package org.ptabench.core.internal.integrals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.ptabench.core.internal.lanes.Lanes;

class FrequencyTableTest {
  /** Over a span of 1, so that cos ω is the fastest function that a table must follow. */
  private static final Span SPAN = new Span(0.5, 1, 1);

  private int evaluations;

  @Test
  void aScannedTableIsAsExactAsAnotherFromFarFewerEvaluations() {
    assertThat(worstError(new FrequencyTable(false))).isLessThan(1e-11);
    int cellByCell = evaluations;
    evaluations = 0;

    assertThat(worstError(new FrequencyTable(true))).isLessThan(1e-11);
    assertThat(evaluations).isLessThan(cellByCell * 2 / 5);
  }

  private double worstError(FrequencyTable table) {
    FrequencyTable.Reader<String> reader =
        new FrequencyTable.Reader<>(
            SPAN,
            Lanes.COUNT,
            (subject, omegas, rows) -> {
              for (int row = 0; row < rows.length; row++) {
                double omega = omegas[row];
                Arrays.setAll(rows[row], function -> exact(omega, function));
                evaluations++;
              }
            });
    double[] values = new double[Lanes.COUNT];
    double worst = 0;
    for (int step = 0; step < 5000; step++) {
      double omega = 0.317 * step;
      reader.read(table, "cosines", omega, values);
      for (int function = 0; function < values.length; function++) {
        worst = Math.max(worst, Math.abs(values[function] - exact(omega, function)));
      }
    }
    return worst;
  }

  private static double exact(double omega, int function) {
    return Math.cos(omega * (function + 1) / Lanes.COUNT + function);
  }
}
