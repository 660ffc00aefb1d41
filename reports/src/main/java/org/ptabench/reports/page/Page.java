package org.ptabench.reports.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.ptabench.reports.internal.text.Html.element;
import static org.ptabench.reports.internal.text.Html.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.ptabench.reports.figure.Figure;
import org.ptabench.reports.table.Table;

/**
 * One self-contained HTML page. The finding and the warnings come first, and the rest in the order
 * of the calls. Every string is text, never markup.
 */
public final class Page {
  // Pixels for each point of a figure. At the least, one as wide as a journal's page fits a phone
  // whole, to be pinched larger; a wider one scrolls.
  private static final double LEAST_ZOOM = 0.62;
  private static final double GREATEST_ZOOM = 1.8;

  private final String title;
  private final StringBuilder findings = new StringBuilder();
  private final StringBuilder warnings = new StringBuilder();
  private final List<Block> blocks = new ArrayList<>();

  private sealed interface Block {}

  private record Markup(String html) implements Block {}

  /** A figure that has yet to get its number. */
  private record Picture(String attributes, String caption) implements Block {
    String html(String name) {
      String image = scrolling("<img alt=\"" + name + "\"" + attributes + ">");
      String below = element("strong", name + ".") + " " + escape(caption);
      return "<figure>" + image + "<figcaption>" + below + "</figcaption></figure>";
    }
  }

  /** An empty page. */
  public Page(String title) {
    this.title = title;
  }

  /** Adds to the opening: what was found, in a sentence or two. */
  public Page finding(String text) {
    findings.append("<p class=\"finding\">" + escape(text) + "</p>\n");
    return this;
  }

  /** Adds a warning, shown right under the finding. */
  public Page warning(String text) {
    warnings.append("<p class=\"warning\"><strong>Warning.</strong> " + escape(text) + "</p>\n");
    return this;
  }

  /** Starts a section. */
  public Page section(String heading) {
    return add(element("h2", heading));
  }

  /** Adds a paragraph. */
  public Page paragraph(String text) {
    return add(element("p", text));
  }

  /** Adds a block of code, such as the command that reruns the work. */
  public Page code(String text) {
    return add("<pre>" + element("code", text) + "</pre>");
  }

  /** Adds a table, as it stands now. */
  public Page table(Table table) {
    return add(scrolling(table.html()));
  }

  /** Adds a long table, folded away behind a line of text. */
  public Page collapsedTable(String summary, Table table) {
    return add("<details>" + element("summary", summary) + scrolling(table.html()) + "</details>");
  }

  /** Adds a numbered figure, as SVG. */
  public Page figure(Figure figure, String caption) {
    String source =
        (" style=\"min-width:" + Math.round(LEAST_ZOOM * figure.widthPoints()) + "px")
            + (";max-width:" + Math.round(GREATEST_ZOOM * figure.widthPoints()) + "px\"")
            + " src=\"data:image/svg+xml;base64,"
            + Base64.getEncoder().encodeToString(figure.svg().getBytes(UTF_8));
    blocks.add(new Picture(source + "\"", caption));
    return this;
  }

  /** Adds all that another page holds but its title, so that parts can be drawn side by side. */
  public Page append(Page part) {
    findings.append(part.findings);
    warnings.append(part.warnings);
    blocks.addAll(part.blocks);
    return this;
  }

  /** The whole page, to be written as UTF-8. */
  public String html() {
    return """
    <!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,">
    %s
    <style>
    %s</style>
    </head>
    <body>
    %s
    %s%s%s</body>
    </html>
    """
        .formatted(
            element("title", title),
            styleSheet(),
            element("h1", title),
            findings,
            warnings,
            body());
  }

  private Page add(String html) {
    blocks.add(new Markup(html));
    return this;
  }

  private StringBuilder body() {
    StringBuilder body = new StringBuilder();
    int figures = 0;
    for (Block block : blocks) {
      if (block instanceof Picture picture) {
        body.append(picture.html("Figure " + ++figures));
      } else if (block instanceof Markup markup) {
        body.append(markup.html());
      }
      body.append('\n');
    }
    return body;
  }

  private static String scrolling(String html) {
    return "<div class=\"scroll\">" + html + "</div>";
  }

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
