package org.lcsdiff.render.report;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.compare.Score;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.Layout;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.ScreenSettings;

/** One page that needs no script and no network: an index, and then each file side by side. */
public final class HtmlFormat implements Renderer {
  private final Sink out;
  private final ScreenSettings screen;
  private final Layout layout;
  private final String title;

  // The index comes first but is known last, so the files wait here, compressed.
  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
  private final DeflaterOutputStream compressor =
      new DeflaterOutputStream(waiting, new Deflater(Deflater.BEST_SPEED));
  private final Sink sections = new Sink(compressor);
  private final List<String> changedRows = new ArrayList<>();
  private final List<String> identicalRows = new ArrayList<>();

  public HtmlFormat(Sink out, ScreenSettings screen, Layout layout, String title) {
    this.out = out;
    this.screen = screen;
    this.layout = layout;
    this.title = title;
  }

  /** Any words as text of the page. */
  static String escaped(String words) {
    return Glyphs.visible(words)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  @Override
  public void file(FileReport report) {
    Comparison comparison = report.comparison();
    LineDiff diff = comparison.diff();
    String id = "f" + (changedRows.size() + identicalRows.size() + 1);
    String status = report.status();
    boolean failed = Objects.equals(report.passed(), false);
    boolean quiet = status.equals("identical") && report.caption().facts().isEmpty();
    boolean hasSection = !quiet || layout.showsWholeFiles();
    String name = escaped(report.caption().title());
    (quiet && !failed && report.caption().path() != null ? identicalRows : changedRows)
        .add(
            row(
                hasSection ? "<a href=\"#" + id + "\">" + name + "</a>" : name,
                badge(status, report.event()) + (failed ? badge("error", "fails the gate") : ""),
                counts(diff),
                comparison.score()));
    if (!hasSection) {
      return;
    }
    sections.put(
        "<section id=\"" + id + "\"><h2><span>" + name + "</span>" + badge(status, report.event()));
    sections.put("<a href=\"#top\">index</a></h2>\n");
    for (String note : report.notes()) {
      sections.put("<p class=\"note\">" + escaped(note) + "</p>\n");
    }
    if (diff != null) {
      new HtmlDiff(sections, screen, layout, diff, id).write();
    }
    sections.put("</section>\n");
  }

  @Override
  public void trouble(@Nullable String oldName, @Nullable String newName, String message) {
    changedRows.add(row(escaped(message), badge("error", "error"), "", null));
  }

  private static String badge(String kind, String words) {
    return "<span class=\"badge " + kind + "\">" + words + "</span>";
  }

  private static String counts(@Nullable LineDiff diff) {
    if (diff == null || !diff.hasEdits()) {
      return "";
    }
    return "<span class=\"added\">+"
        + diff.addedLines()
        + "</span> <span class=\"removed\">−"
        + diff.removedLines()
        + "</span>";
  }

  private static String row(String name, String badges, String counts, @Nullable Score score) {
    String percent = score == null ? "" : score.percent() + "%";
    return "<tr><td>" + String.join("</td><td>", name, badges, counts, percent) + "</td></tr>\n";
  }

  @Override
  public void finish(@Nullable Score total, @Nullable Boolean passed) {
    try (InputStream style = requireNonNull(HtmlFormat.class.getResourceAsStream("report.css"))) {
      out.put(
          """
          <!DOCTYPE html>
          <html lang="en"><head><meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <meta http-equiv="Content-Security-Policy" \
          content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
          <link rel="icon" href="data:,">
          """);
      out.put("<title>" + escaped(title) + "</title>\n<style>\n");
      style.transferTo(out.asStream());
      out.put("</style></head><body>\n<h1 id=\"top\">" + escaped(title) + "</h1>\n");
      summary(total, passed);
      index(changedRows);
      if (!identicalRows.isEmpty()) {
        out.put("<details><summary>Identical files: " + identicalRows.size() + "</summary>\n");
        index(identicalRows);
        out.put("</details>\n");
      }
      sections.flush();
      compressor.close();
      new InflaterInputStream(new ByteArrayInputStream(waiting.toByteArray()))
          .transferTo(out.asStream());
      out.put("</body></html>\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void summary(@Nullable Score total, @Nullable Boolean passed) {
    out.put("<p class=\"summary\">");
    if (total != null) {
      out.put("<strong>" + total.percent() + "%</strong> similar by " + total.unit().label());
    }
    if (passed != null) {
      out.put(passed ? badge("added", "gate passed") : badge("error", "gate failed"));
    }
    out.put("</p>\n");
  }

  private void index(List<String> rows) {
    if (!rows.isEmpty()) {
      out.put("<table><tr><th>File</th><th>Status</th><th>Lines</th><th>Similarity</th></tr>\n");
      for (String row : rows) {
        out.put(row);
      }
      out.put("</table>\n");
    }
  }
}
