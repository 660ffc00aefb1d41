package org.ptabench.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  private static final Path ROOT = Path.of("..");

  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

  /** Words of the README's commands that name a file to be written. */
  private static final Set<String> OUTPUTS = Set.of("results", "release", "run");

  @Tag("long")
  @Test
  void itsCommandsWork(@TempDir Path dir) throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    StringBuilder printed = new StringBuilder();
    for (String line : readme.lines().filter(text -> text.startsWith("./ptabench ")).toList()) {
      List<String> words = List.of(line.split(" ", -1));
      Stream<Object> rest =
          words.stream().skip(2).map(word -> OUTPUTS.contains(word) ? dir.resolve(word) : word);
      printed.append(
          Ptabench.succeed(Stream.concat(Stream.of(words.get(1)), rest).toArray()).out());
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
    assertThat(dir.resolve("run/report.html")).content().contains("<figure", "A wave is detected");
    assertThat(dir.resolve("run/figures")).isDirectoryContaining("glob:**.pdf");
  }

  @Test
  void everyLinkInTheManualLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages;
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      pages =
          Stream.concat(
                  Stream.of(ROOT.resolve("README.md")),
                  docs.filter(path -> path.toString().endsWith(".md")))
              .toList();
    }
    int links = 0;
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
        links++;
        Path file = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(file)
            || (link.group(2) != null && !anchors(file).contains(link.group(2)))) {
          broken.add(page + link.group());
        }
      }
    }
    assertThat(links).isGreaterThan(pages.size());
    assertThat(broken).isEmpty();
  }

  /** The names that GitHub gives a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .strip()
                    .replace(' ', '-'))
        .toList();
  }
}
