package org.ptabench.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  private static final Path ROOT = Path.of("..");

  /** Words of the README's commands that name a file to be written. */
  private static final Set<String> OUTPUTS = Set.of("results", "pulsars.csv", "data", "run");

  @Test
  void itsCommandsWork(@TempDir Path dir) throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    StringBuilder printed = new StringBuilder();
    for (String line : readme.lines().filter(text -> text.startsWith("./ptabench ")).toList()) {
      String[] sides = line.split(" > ", 2);
      List<String> words = List.of(sides[0].split(" ", -1));
      Stream<Object> rest =
          words.stream()
              .skip(2)
              .map(
                  word ->
                      OUTPUTS.contains(word)
                          ? dir.resolve(word)
                          : word.startsWith("docs/") ? ROOT.resolve(word) : word);
      String out = Ptabench.succeed(Stream.concat(Stream.of(words.get(1)), rest).toArray()).out();
      printed.append(out);
      if (sides.length > 1) {
        Files.writeString(dir.resolve(sides[1]), out);
      }
    }

    double[] logBayes =
        Pattern.compile("(\\d+\\.\\d+) \\+/- ")
            .matcher(printed)
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group(1)))
            .limit(2)
            .sorted()
            .toArray();
    assertThat(logBayes)
        .as(printed.toString())
        .containsExactly(new double[] {37.61, 58.88}, within(0.08));
    assertThat(dir.resolve("results/report.html")).content().contains("<figure");
    assertThat(dir.resolve("run/report.html")).content().contains("<figure");
    assertThat(dir.resolve("run/figures")).isDirectoryContaining("glob:**.pdf");
  }

  @Test
  void everyLinkInTheManualLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(ROOT.resolve("README.md")),
                  docs.filter(path -> path.toString().endsWith(".md")))
              .toList()) {
        for (MatchResult link :
            Pattern.compile("\\]\\((?!https?:|#)([^)#]+)")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
          assertThat(page.resolveSibling(link.group(1))).as("a link in %s", page).exists();
        }
      }
    }
  }
}
