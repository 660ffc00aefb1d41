package org.ptabench.reports.table;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "0.048, 3, 0.0480",
    "-1859636.2, 3, -1859636",
    "5e-15, 3, 5.00e-15",
    "9.996e-7, 3, 1.00e-6",
    "0, 2, 0",
    "NaN, 2, NaN"
  })
  void significant(double value, int digits, String text) {
    assertThat(Numbers.significant(value, digits)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "37.6123, 0.1234, 37.61 ± 0.12",
    "5e-15, 3.1e-16, (5.00 ± 0.31) × 10⁻¹⁵",
    "-1, 0.0996, −1.00 ± 0.10",
    "2, NaN, 2.00000"
  })
  void withError(double value, double error, String text) {
    assertThat(Numbers.withError(value, error)).isEqualTo(text);
  }

  @Test
  void anIntervalKeepsADigitOfItsNarrowSide() {
    assertThat(Numbers.withInterval(1, 0.953, 1.052)).isEqualTo("1.000 +0.052/−0.047");
    assertThat(Numbers.withInterval(1, 0.997, 3)).isEqualTo("1.000 +2.000/−0.003");
  }
}
