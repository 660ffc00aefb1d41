package org.ptabench.harness.internal.study.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ptabench.harness.internal.study.plan.Plan;
import org.ptabench.harness.internal.study.scores.WarningRates;
import org.ptabench.harness.internal.study.store.Outcome;
import org.ptabench.harness.internal.study.store.Slot;
import org.ptabench.harness.internal.study.store.StudyFolder;
import org.ptabench.samplers.Evidence;
import org.ptabench.samplers.importance.ReferenceSampler;

/** Whether the fits that are wrong say so, and those that are right do not. */
final class WarningSection {
  private static final String TRUTH = new ReferenceSampler().name();

  /** A fit that has a truth to be held against. */
  private record Judged(
      Slot slot, Evidence found, Evidence truth, WarningRates count, boolean truthWarns) {}

  private WarningSection() {}

  static String finding(Findings findings) {
    List<Judged> fits = judge(findings.folder());
    long shared =
        fits.stream().filter(fit -> fit.count.rightAndWarned() > 0 && fit.truthWarns).count();
    WarningRates all =
        fits.stream().map(Judged::count).reduce(WarningRates.NONE, WarningRates::plus);
    return all.equals(WarningRates.NONE)
        ? "No fit can be judged until the sampler " + TRUTH + " has fitted the same data"
        : String.format(
            Locale.ROOT,
            "Of %d right fits, %d warn%s. Of %d wrong fits, %d are silent",
            all.right(),
            all.rightAndWarned(),
            shared == 0 ? "" : ", " + shared + " of them on data for which the reference warns too",
            all.wrong(),
            all.wrongAndSilent());
  }

  static void draw(Chapter chapter) {
    List<Judged> fits = judge(chapter.findings().folder());
    Map<String, WarningRates> byMethod = new LinkedHashMap<>();
    fits.forEach(
        fit ->
            byMethod.merge(
                Plan.name(labels(fit.slot.entry(), true)), fit.count, WarningRates::plus));
    chapter.heading("Warnings");
    chapter.table(
        "warning-rates",
        String.format(
            Locale.ROOT,
            "The truth is the sampler %s's fit of the same data. A fit is wrong if its ln β is off by more than both %s and %d errors, or if the rank of the injected h0, δ or ln L is off by more than %s.",
            TRUTH,
            WarningRates.HARMLESS,
            WarningRates.DEVIATIONS,
            WarningRates.SHARE),
        List.of("Method", "Right", "Right, but warned", "Wrong", "Wrong, and silent"),
        byMethod.entrySet().stream().map(one -> row(one.getKey(), one.getValue())).toList());
    chapter.table(
        "wrong-and-silent",
        "The fits that are wrong with no warning.",
        List.of("Fit", "ln β", "Truth"),
        fits.stream()
            .filter(fit -> fit.count.wrongAndSilent() > 0)
            .map(fit -> List.of(fit.slot.name(), text(fit.found), text(fit.truth)))
            .toList());
  }

  private static List<Judged> judge(StudyFolder folder) {
    Map<Map<String, String>, Plan.Entry> truths = new HashMap<>();
    List<Plan.Entry> entries =
        folder.plan().entries().stream().filter(entry -> entry.search().isEmpty()).toList();
    entries.stream()
        .filter(entry -> entry.sampler().equals(TRUTH))
        .forEach(entry -> truths.putIfAbsent(labels(entry, false), entry));
    List<Judged> judged = new ArrayList<>();
    for (Plan.Entry entry : entries) {
      Plan.Entry truth = truths.get(labels(entry, false));
      if (truth != null && !truth.equals(entry)) {
        IntStream.rangeClosed(1, Math.min(entry.realisations(), truth.realisations()))
            .forEach(
                realisation ->
                    judge(folder, Slot.first(entry, realisation), truth).ifPresent(judged::add));
      }
    }
    return judged;
  }

  /** Nothing unless both fits have finished, and have a Bayes factor. */
  private static Optional<Judged> judge(StudyFolder folder, Slot slot, Plan.Entry reference) {
    Outcome.Success fit = folder.trial(slot.entry(), slot.realisation()).fits().get(slot);
    Outcome.Success truth =
        folder
            .trial(reference, slot.realisation())
            .fits()
            .get(Slot.first(reference, slot.realisation()));
    if (fit == null || truth == null || fit.logBayes().isEmpty() || truth.logBayes().isEmpty()) {
      return Optional.empty();
    }
    Evidence found = fit.logBayes().get();
    Evidence expected = truth.logBayes().get();
    boolean isRight = WarningRates.agree(found, fit.marginals(), expected, truth.marginals());
    return Optional.of(
        new Judged(
            slot,
            found,
            expected,
            WarningRates.ofOne(isRight, !fit.warnings().isEmpty()),
            !truth.warnings().isEmpty()));
  }

  /** The labels of how a posterior is explored, or else those of which posterior it is. */
  private static Map<String, String> labels(Plan.Entry entry, boolean ofMethod) {
    Map<String, String> labels = new LinkedHashMap<>(entry.labels());
    labels
        .keySet()
        .removeIf(
            key ->
                key.matches(
                        "variant|fit\\.(sampler|likelihood|coordinates|refine|draws|settings\\..*)")
                    != ofMethod);
    return labels;
  }

  private static List<String> row(String method, WarningRates rates) {
    return Stream.of(
            method, rates.right(), rates.rightAndWarned(), rates.wrong(), rates.wrongAndSilent())
        .map(String::valueOf)
        .toList();
  }

  private static String text(Evidence evidence) {
    return evidence.toString().replace("+/-", "±");
  }
}
