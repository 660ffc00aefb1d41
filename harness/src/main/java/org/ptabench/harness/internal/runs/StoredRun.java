package org.ptabench.harness.internal.runs;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.harness.internal.files.DatasetFolder;
import org.ptabench.harness.internal.files.Injection;
import org.ptabench.harness.internal.files.PriorFile;
import org.ptabench.harness.internal.fit.Copies;
import org.ptabench.harness.internal.fit.FitResult;
import org.ptabench.harness.internal.fit.Posterior;
import org.ptabench.harness.internal.problem.Aliases;
import org.ptabench.harness.internal.problem.Labels;
import org.ptabench.harness.internal.problem.Names;
import org.ptabench.harness.internal.text.Csv;
import org.ptabench.harness.internal.text.Json;
import org.ptabench.harness.internal.text.JsonValue;
import org.ptabench.harness.internal.text.NumberTable;
import org.ptabench.harness.internal.text.TextFile;
import org.ptabench.samplers.Evidence;
import org.ptabench.samplers.prior.Prior;

/**
 * A run's result.json and posterior.csv, whether just made or read back. Reports draw on this
 * alone.
 */
public record StoredRun(JsonValue json, Posterior posterior) {
  public static final String RESULT = "result.json";
  public static final String POSTERIOR = "posterior.csv";

  /** A pulsar's place on the sky, in radians. */
  public record Position(String name, double ra, double dec) {}

  /** {@code dataPath} says where the dataset is, for a rerun. */
  public static StoredRun of(FitResult fit, DatasetFolder dataset, String dataPath) {
    byte[] text =
        Json.format(ResultFile.describe(fit, dataset, dataPath)).getBytes(StandardCharsets.UTF_8);
    return new StoredRun(
        JsonValue.of(TextFile.read(RESULT, new java.io.ByteArrayInputStream(text))),
        fit.posterior());
  }

  public static StoredRun read(Path dir) {
    JsonValue json = JsonValue.read(dir.resolve(RESULT));
    json.requireFormatVersion(ResultFile.FORMAT_VERSION);
    NumberTable table = NumberTable.read(dir.resolve(POSTERIOR));
    return new StoredRun(json, Posterior.ofRows(table.header(), table.rows()));
  }

  /** The two files after any others. The result comes last, since it marks a run as finished. */
  public Map<String, byte[]> files(Map<String, byte[]> others) {
    Map<String, byte[]> files = new LinkedHashMap<>(others);
    files.put(
        POSTERIOR,
        Csv.format(posterior.names(), posterior.rows()).getBytes(StandardCharsets.UTF_8));
    files.put(RESULT, Json.format(json.node()).getBytes(StandardCharsets.UTF_8));
    return files;
  }

  public Model model() {
    return Labels.model(json.required("model").text());
  }

  public Convention convention() {
    return Labels.convention(json.required("convention").text());
  }

  public String sampler() {
    return json.required("settings").required("sampler").text();
  }

  public Optional<Evidence> logBayesFactor() {
    return evidence("log_bayes_factor");
  }

  /** A value and its error, by the value's key. */
  public Optional<Evidence> evidence(String key) {
    return json.optional(key)
        .map(value -> new Evidence(value.number(), json.required(key + "_err").number()));
  }

  public double number(String key) {
    return json.required(key).number();
  }

  public List<String> warnings() {
    return json.required("warnings").elements().stream().map(JsonValue::text).toList();
  }

  public Prior prior(String name) {
    return PriorFile.parse(json.required("priors").required(name).text());
  }

  public List<Position> pulsars() {
    return json.required("data").required("pulsars").elements().stream()
        .map(
            p ->
                new Position(
                    p.required("name").text(),
                    Math.toRadians(p.required("ra_deg").number()),
                    Math.toRadians(p.required("dec_deg").number())))
        .toList();
  }

  /** The injected values by name, or none. A wave of no strain has no other parameters either. */
  public Map<String, Double> truth() {
    Map<String, Double> values = new LinkedHashMap<>();
    json.optional("injection")
        .map(Injection::from)
        .ifPresent(
            injection -> {
              values.putAll(injection.source());
              values.putAll(injection.pulsarParameters());
            });
    if (values.getOrDefault(Names.H0, 0.0) == 0) {
      values.keySet().removeIf(name -> Names.SOURCE.contains(name) || name.endsWith(Names.CHI));
    }
    return values;
  }

  /** The posterior on the copy nearest the injection, or with none on the dominant copy. */
  public Copies.Folded folded() {
    Optional<Aliases> lattice =
        json.required("data")
            .optional("lattice")
            .map(
                l ->
                    new Aliases(l.required("spacing_s").number(), l.required("origin_s").number()));
    return new Copies(convention(), lattice).nearest(posterior, truth());
  }
}
