package org.ptabench.harness.internal.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ptabench.core.arrivals.CommonProcess;
import org.ptabench.core.arrivals.RedNoise;
import org.ptabench.core.wave.Convention;
import org.ptabench.core.wave.Model;
import org.ptabench.harness.internal.input.files.DatasetFolder;
import org.ptabench.harness.internal.input.files.EnumNames;
import org.ptabench.harness.internal.input.files.Injection;
import org.ptabench.harness.internal.input.files.PriorFile;
import org.ptabench.harness.internal.input.text.BadInputException;
import org.ptabench.harness.internal.input.text.Csv;
import org.ptabench.harness.internal.input.text.Json;
import org.ptabench.harness.internal.input.text.JsonValue;
import org.ptabench.harness.internal.input.text.NumberTable;
import org.ptabench.harness.internal.input.text.TextFile;
import org.ptabench.harness.internal.search.Problems;
import org.ptabench.harness.internal.search.arrivals.ArrivalKind;
import org.ptabench.harness.internal.search.arrivals.NoiseModel;
import org.ptabench.harness.internal.search.checks.Examination;
import org.ptabench.harness.internal.search.checks.PulsarPart;
import org.ptabench.harness.internal.search.checks.Verdict;
import org.ptabench.harness.internal.search.fit.Degeneracies;
import org.ptabench.harness.internal.search.fit.FitResult;
import org.ptabench.harness.internal.search.fit.Summary;
import org.ptabench.harness.internal.search.problem.Aliases;
import org.ptabench.harness.internal.search.problem.Names;
import org.ptabench.harness.internal.search.problem.Posterior;
import org.ptabench.harness.internal.search.problem.Problem;
import org.ptabench.samplers.Evidence;
import org.ptabench.samplers.prior.Prior;

/** A run, whether just made or read back. Reports and exports draw on this alone. */
public record StoredRun(JsonValue json, Posterior posterior, Attachments attachments) {
  public static final String RESULT = "result.json";
  public static final String POSTERIOR = "posterior.csv";
  public static final String PRIORS = "priors.txt";

  /** A pulsar's place on the sky, in radians. */
  public record Position(String name, double ra, double dec) {}

  public StoredRun(JsonValue json, Posterior posterior) {
    this(json, posterior, Attachments.NONE);
  }

  /**
   * Every file that a run in a folder may hold. Claim them all, so that no old one outlives a
   * write.
   */
  public static List<String> fileNames(Path dir) {
    return Stream.concat(Stream.of(RESULT, POSTERIOR, PRIORS), Attachments.fileNames(dir)).toList();
  }

  /** {@code dataPath} says where the dataset came from. */
  public static StoredRun of(FitResult fit, DatasetFolder dataset, String dataPath, int threads) {
    return new StoredRun(
        parsed(ResultFile.describe(fit, dataset, dataPath, threads)),
        fit.posterior(),
        Attachments.of(fit, dataset));
  }

  private static JsonValue parsed(ObjectNode result) {
    return JsonValue.of(
        TextFile.read(RESULT, new ByteArrayInputStream(Json.format(result).getBytes(UTF_8))));
  }

  public static StoredRun read(Path dir) {
    JsonValue json = JsonValue.read(dir.resolve(RESULT));
    json.requireFormatVersion(ResultFile.FORMAT_VERSION);
    StoredRun run =
        new StoredRun(
            json,
            readColumns(dir.resolve(POSTERIOR)),
            Attachments.read(dir, json.required("data").required("sha256").text()));
    long draws = json.required("settings").required("draws").integer();
    // A study may keep only some of the columns, but then it keeps no data either.
    boolean lacksColumns = !run.posterior.names().containsAll(run.priorTexts().keySet());
    if ((lacksColumns && run.attachments.dataset().isPresent()) || run.posterior.size() != draws) {
      throw new BadInputException(
          dir.resolve(POSTERIOR)
              + ": these are not the parameters and the "
              + draws
              + " draws that "
              + RESULT
              + " lists; restore the file, or fit again");
    }
    return run;
  }

  static Posterior readColumns(Path path) {
    NumberTable table = NumberTable.read(path);
    return Posterior.ofRows(table.header(), table.rows());
  }

  /**
   * The files that every run has, after any others. The result comes last, since it marks a run as
   * finished. With {@link Attachments#files} among the others, the folder stands alone.
   */
  public Map<String, byte[]> files(Map<String, byte[]> others) {
    StringBuilder priors = new StringBuilder("# The priors of a ptabench run, for --priors.\n");
    priorTexts().forEach((name, prior) -> priors.append(name + " = " + prior + "\n"));
    Map<String, byte[]> files = new LinkedHashMap<>(others);
    files.put(PRIORS, priors.toString().getBytes(UTF_8));
    files.put(POSTERIOR, Csv.format(posterior.names(), posterior.rows()).getBytes(UTF_8));
    files.put(RESULT, Json.format(json.node()).getBytes(UTF_8));
    return files;
  }

  /** Where the dataset was when it was fitted. */
  public String dataPath() {
    return json.required("data").required("path").text();
  }

  public Model model() {
    return EnumNames.model(json.required("model").text());
  }

  public Convention convention() {
    return EnumNames.convention(json.required("convention").text());
  }

  /** Nothing for a run on pulse frequencies. */
  public Optional<NoiseModel> noiseModel() {
    return json.optional("noise_model")
        .map(
            noise ->
                new NoiseModel(
                    EnumNames.parse(
                        RedNoise.class,
                        "red noise",
                        noise.required(ArrivalKind.RED_NOISE_OPTION).text()),
                    EnumNames.parse(
                        CommonProcess.class,
                        "common process",
                        noise.required(ArrivalKind.COMMON_OPTION).text())));
  }

  /** What was fitted, where the run holds a copy of its dataset. */
  public Optional<Problem> problem() {
    Map<String, Prior> priors = new HashMap<>();
    priorTexts().keySet().forEach(name -> priors.put(name, prior(name)));
    return attachments
        .dataset()
        .map(
            dataset ->
                new Problem(
                    Problems.kind(dataset.data(), noiseModel().orElse(NoiseModel.DEFAULT)),
                    model(),
                    convention(),
                    priors));
  }

  /** What was done to the data as they were read. */
  public List<String> notes() {
    return json.required("data").optional("notes").map(JsonValue::texts).orElse(List.of());
  }

  /** Evenly spaced quantiles of a shared parameter's posterior with no wave, if it was free. */
  public Optional<double[]> withNoWave(String name) {
    return json.optional("no_wave_quantiles")
        .flatMap(all -> all.optional(name))
        .map(list -> list.elements().stream().mapToDouble(JsonValue::number).toArray());
  }

  public String sampler() {
    return json.required("settings").required("sampler").text();
  }

  public Optional<Evidence> logBayesFactor() {
    return evidence("log_bayes_factor");
  }

  /** A value and its error, by the value's key. */
  public Optional<Evidence> evidence(String key) {
    return EvidenceJson.optional(json, key);
  }

  public double number(String key) {
    return json.required(key).number();
  }

  public List<String> warnings() {
    return json.required("warnings").texts();
  }

  /** Each pulsar's part in the evidence, in the array's order; none unless ln β is above 0. */
  public List<PulsarPart> parts() {
    return logBayesFactor()
        .flatMap(unused -> examination())
        .map(Examination::parts)
        .orElse(List.of());
  }

  /** Nothing for a run from before fits were examined. */
  public Optional<Examination> examination() {
    return json.optional(ChecksJson.KEY).map(ChecksJson::read);
  }

  /**
   * Nothing without a Bayes factor for a wave. A run that was not examined has only that to go by.
   */
  public Optional<Verdict> verdict() {
    return logBayesFactor()
        .flatMap(unused -> examination())
        .flatMap(Examination::verdict)
        .or(
            () ->
                logBayesFactor()
                    .filter(unused -> model() != Model.NULL)
                    .map(
                        bayes ->
                            bayes.logZ() > Verdict.THRESHOLD
                                ? new Verdict(
                                    Verdict.Kind.DETECTION,
                                    List.of("this run has not been checked for artefacts"))
                                : new Verdict(Verdict.Kind.NONE, List.of())));
  }

  /** The verdict as one sentence in plain letters, for a console. */
  public Optional<String> verdictSentence() {
    return verdict()
        .map(
            verdict ->
                verdict.sentence(
                    "",
                    String.format(
                        Locale.ROOT,
                        "the ln Bayes factor is %.1f, %s the threshold of 10",
                        logBayesFactor().orElseThrow().logZ(),
                        verdict.kind() == Verdict.Kind.NONE ? "below" : "above")));
  }

  public Prior prior(String name) {
    return PriorFile.parse(json.required("priors").required(name).text());
  }

  /** Each parameter's prior, in bilby's syntax. */
  public Map<String, String> priorTexts() {
    return json.required("priors").textsByKey();
  }

  /** Whether the model reads the parameter, and its prior does not fix it. */
  public boolean isFree(String name) {
    return posterior.has(name) && !(prior(name) instanceof Prior.Fixed);
  }

  /** A parameter's marginal, on the dominant copy. */
  public Summary summary(String name) {
    JsonValue s = json.required("summary").required(name);
    return new Summary(
            s.required("median").number(),
            s.required("q05").number(),
            s.required("q95").number(),
            s.required("mean").number(),
            s.required("sd").number())
        .unwrapped(prior(name));
  }

  public Map<String, Double> diagnostics() {
    return json.required("diagnostics").numbers();
  }

  /** The row of the posterior that has the highest likelihood. */
  public int bestDraw() {
    JsonValue row = json.required("best_draw");
    if (row.integer() < 0 || row.integer() >= posterior.size()) {
      throw row.error("best_draw is no row of " + POSTERIOR + "; restore the file, or fit again");
    }
    return (int) row.integer();
  }

  public Optional<Injection> injection() {
    return json.optional("injection").map(Injection::from);
  }

  /** This run with another of the data's injections as its truth. */
  public StoredRun against(Injection other) {
    ObjectNode copy = json.node().deepCopy();
    return new StoredRun(parsed(copy.set("injection", other.json())), posterior, attachments);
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
    injection()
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
  public Degeneracies.Folded folded() {
    Optional<Aliases> lattice =
        json.required("data")
            .optional("lattice")
            .map(
                l ->
                    new Aliases(l.required("spacing_s").number(), l.required("origin_s").number()));
    return new Degeneracies(convention(), lattice).nearest(posterior, truth());
  }
}
