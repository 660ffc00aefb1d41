package org.ptabench.harness.internal.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ptabench.harness.internal.problem.Parallel;
import org.ptabench.reports.figure.Figure;
import org.ptabench.reports.page.Page;
import org.ptabench.reports.table.Table;

/**
 * A {@link Page} that keeps its figures and tables by name, so that each can also be a file for a
 * paper. A name is a file's stem, such as {@code corner}, and so never a user's text.
 */
public final class Report {
  public static final String PAGE = "report.html";

  private static final int PRINT_DOTS_PER_INCH = 300;

  private final Page page;
  private final Map<String, Supplier<byte[]>> parts = new LinkedHashMap<>();

  public Report(String title) {
    page = new Page(title);
  }

  public Report finding(String text) {
    page.finding(text);
    return this;
  }

  public Report warning(String text) {
    page.warning(text);
    return this;
  }

  public Report section(String heading) {
    page.section(heading);
    return this;
  }

  public Report paragraph(String text) {
    page.paragraph(text);
    return this;
  }

  public Report code(String text) {
    page.code(text);
    return this;
  }

  /** Adds a figure, which is also figures/NAME.png, .svg, .pdf and .csv. */
  public Report figure(String name, Figure figure, String caption) {
    page.figure(figure, caption);
    keep("figures", name, "png", () -> figure.png(PRINT_DOTS_PER_INCH));
    keep("figures", name, "svg", () -> figure.svg().getBytes(UTF_8));
    keep("figures", name, "pdf", figure::pdf);
    keep("figures", name, "csv", () -> figure.csv().getBytes(UTF_8));
    return this;
  }

  /** Adds a table, which is also tables/NAME.md and .tex. */
  public Report table(String name, Table table) {
    page.table(table);
    return keep(name, table);
  }

  /** As {@link #table}, but folded away behind a line of text. */
  public Report collapsedTable(String name, String summary, Table table) {
    page.collapsedTable(summary, table);
    return keep(name, table);
  }

  /** The page alone, which is quick to draw and holds all that a reader needs. */
  public byte[] html() {
    return page.html().getBytes(UTF_8);
  }

  /** Every figure and table in every format, and last the page, by path within a folder. */
  public Map<String, byte[]> files(int threads) {
    List<Map.Entry<String, Supplier<byte[]>>> wanted = List.copyOf(parts.entrySet());
    List<byte[]> drawn = Parallel.map(threads, wanted.size(), i -> wanted.get(i).getValue().get());
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int i = 0; i < wanted.size(); i++) {
      files.put(wanted.get(i).getKey(), drawn.get(i));
    }
    files.put(PAGE, html());
    return files;
  }

  private Report keep(String name, Table table) {
    keep("tables", name, "md", () -> table.markdown().getBytes(UTF_8));
    keep("tables", name, "tex", () -> table.latex().getBytes(UTF_8));
    return this;
  }

  private void keep(String folder, String name, String format, Supplier<byte[]> content) {
    if (!name.matches("\\w[\\w.-]*")
        || parts.putIfAbsent(folder + "/" + name + "." + format, content) != null) {
      throw new IllegalStateException(name + " is not a new, plain name for a file in " + folder);
    }
  }
}
