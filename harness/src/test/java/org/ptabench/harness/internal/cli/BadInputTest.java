package org.ptabench.harness.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ptabench.harness.Ptabench;

/** Each fault gives one message that names it, exit code 2, and no output. */
class BadInputTest {
  private static final String PULSARS =
      """
      name,ra_deg,dec_deg,f0_hz,f0_err_hz,f1_hz_per_s,f1_err_hz_per_s,distance_kpc
      A,10,20,300,1e-12,-1e-15,1e-20,1
      B,50,-20,200,1e-12,-1e-15,1e-20,
      """;

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,7,0,1e-11 | B",
        "B,7,0,-1e-11 | error_hz",
        "B,7,NaN,1e-11 | residual_hz",
        "B,-7,0,1e-11 | time_s"
      })
  void inTheObservations(String row, String named) throws IOException {
    fit(dataset(row)).isRefusedWith("observations.csv", named);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "h0 = LogUniform(1e-12, 1e-14) | empty",
        "h0 = Uniform(-1, 1) | above zero",
        "omega = 0 | above zero",
        "A_chi = Uniform(0, 1) | --likelihood kalman",
        "omgea = 1e-7 | omega"
      })
  void inThePriors(String line, String named) throws IOException {
    fit(dataset("B,7,0,1e-11"), "--priors", Files.writeString(dir.resolve("priors"), line))
        .isRefusedWith(named);
  }

  @ParameterizedTest
  @CsvSource({
    "--model, erth, erth",
    "--model, chirp, B_distance",
    "--sampler, nestd, nestd",
    "--threads, 0, --threads",
    "--draws, 1, draws",
    "--setting, live_points=3, live_points",
    "--priors, absent, absent"
  })
  void inTheOptions(String option, String value, String named) throws IOException {
    fit(dataset("B,7,0,1e-11"), option, value).isRefusedWith(named);
  }

  @Test
  void aMissingDataset() {
    fit(dir.resolve("absent")).isRefusedWith("absent", "no such folder");
  }

  @ParameterizedTest
  @CsvSource({"h0=NaN, NaN", "h0=-1, h0", "omga=1, omega", "omega=9e-6, merges at t = "})
  void inAnInjection(String setting, String named) {
    Ptabench.run("simulate", "--out", dir.resolve("out"), "--model", "chirp", "--set", setting)
        .isRefusedWith(named);
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @Test
  void aFinishedResultIsKept() throws IOException {
    Path data = dataset("B,7,0,1e-11");
    Ptabench.run("simulate", "--out", data).isRefusedWith("--overwrite");
    assertThat(data.resolve("pulsars.csv")).hasContent(PULSARS);
  }

  private Path dataset(String lastRow) throws IOException {
    Path data = Files.createDirectory(dir.resolve("data"));
    Files.writeString(data.resolve("pulsars.csv"), PULSARS);
    Files.writeString(
        data.resolve("observations.csv"),
        "pulsar,time_s,residual_hz,error_hz\nA,0,0,1e-11\n" + lastRow + "\n");
    return data;
  }

  private Ptabench fit(Path data, Object... options) {
    Ptabench result =
        Ptabench.run(
            Stream.concat(Stream.of("fit", data, "--out", dir.resolve("out")), Stream.of(options))
                .toArray());
    assertThat(dir.resolve("out")).doesNotExist();
    return result;
  }
}
