package org.lcsdiff.render.report;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.compare.Gate;
import org.lcsdiff.compare.Score;
import org.lcsdiff.interlude.CommitMessage;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;

/**
 * A page to review files in, which needs no script and no network: totals on top, a tree of the
 * files at the side, and each file side by side.
 */
public final class HtmlFormat implements Renderer {
  // A file that shows more than either of these starts collapsed, unless it is the only one.
  private static final int MOST_OPEN_ROWS = 1000;
  private static final int MOST_OPEN_COLUMNS = 200_000;

  /**
   * The most {@linkplain HtmlDiff far lines} in all pockets together. A page with more leaves all
   * of them out.
   */
  private static final int MOST_FAR_LINES = 10_000;

  /**
   * A file, and the pieces of the spool that hold its lines.
   *
   * @param rows how many show when it is open; 0 if it has nothing below its header
   */
  private record Section(HtmlFile file, int from, int to, long rows, int digits, boolean isLarge) {}

  private final Sink out;
  private final ScreenSettings screen;
  private final Layout layout;
  private final RulesInForce rules;
  private final @Nullable Gate gate;
  private final String title;

  private final PageSpool spool = new PageSpool();
  private final List<Section> sections = new ArrayList<>();
  private final List<String> identical = new ArrayList<>();
  private final List<String> equalByRules = new ArrayList<>();
  private final HtmlTotals totals = new HtmlTotals();
  private final FileTree tree = new FileTree();
  private FileTree branch = tree;
  private String subject = "";
  private int files;
  private long room = MOST_FAR_LINES;

  public HtmlFormat(
      Sink out,
      ScreenSettings screen,
      Layout layout,
      IgnoreRules rules,
      @Nullable Gate gate,
      String title) {
    this.rules = new RulesInForce(rules);
    this.gate = gate;
    this.out = out;
    this.screen = ScreenSettings.ofReport(screen.tabSize());
    this.layout = layout;
    this.title = title;
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  @Override
  public void file(ComparedFile compared) {
    boolean fails = compared.breach(gate) != null;
    HtmlFile file = HtmlFile.of(++files, compared, layout, fails);
    FileChange change = compared.change();
    String ownRules = String.join(" ", rules.add(compared));
    boolean isExcused = RulesInForce.excuses(compared);
    if (isExcused) {
      totals.addEqualByRules();
    }
    totals.add(file, compared.isFurtherPart());
    if (compared.isUnchanged() && change.hasPlace() && !fails && !layout.showsWholeFiles()) {
      (isExcused ? equalByRules : identical)
          .add(change.newFile().path() + (ownRules.isEmpty() ? "" : "  " + ownRules));
      return;
    }
    if (change.naming() == FileChange.Naming.OPERANDS) {
      branch.addAtTop(file.headline().title(), file);
    } else {
      branch.add(change.newFile().path(), file);
    }
    sections.add(section(file, compared, ownRules));
  }

  private Section section(HtmlFile file, ComparedFile compared, String ownRules) {
    int from = spool.cut(PageSpool.Use.ALWAYS);
    Comparison comparison = compared.comparison();
    List<String> notes = new ArrayList<>(compared.differences());
    // The header has all that there is to say of a binary file.
    if (!comparison.binary() && !layout.has(Layout.Choice.NOTES_IN_HEADLINE)) {
      notes.addAll(comparison.notes());
    }
    if (!ownRules.isEmpty()) {
      notes.add("rules for this file: " + ownRules);
    }
    for (String note : notes) {
      HtmlText.words(spool.out.put("<p class=\"note\">"), note).put("</p>\n");
    }
    FileView view = compared.view();
    if (view == null || view.isCollapsed()) {
      return new Section(file, from, spool.cut(PageSpool.Use.ALWAYS), notes.size(), 0, false);
    }
    if (layout.has(Layout.Choice.WORDS)) {
      long lines =
          comparison.differs() || layout.showsWholeFiles()
              ? new TrackedChanges(spool.out, screen, view).write()
              : 0;
      return new Section(
          file,
          from,
          spool.cut(PageSpool.Use.ALWAYS),
          notes.size() + lines,
          0,
          lines > MOST_OPEN_ROWS);
    }
    HtmlRows rows = new HtmlRows(spool.out, screen, view, files);
    room = new HtmlDiff(spool, view.layout(), view, rows, room).write();
    return new Section(
        file,
        from,
        spool.cut(PageSpool.Use.ALWAYS),
        notes.size() + rows.shownRows(),
        view.digits(),
        rows.shownRows() > MOST_OPEN_ROWS || rows.shownColumns() > MOST_OPEN_COLUMNS);
  }

  @Override
  public void trouble(@Nullable String oldName, @Nullable String newName, String message) {
    HtmlFile file = HtmlFile.trouble("e" + (sections.size() + 1), message);
    totals.add(file, false);
    branch.addAtTop(message, file);
    int place = spool.cut(PageSpool.Use.ALWAYS);
    sections.add(new Section(file, place, place, 0, 0, false));
  }

  @Override
  public void remark(String line) {
    HtmlText.words(spool.out.put("<p class=\"remark\">"), line).put("</p>\n");
  }

  @Override
  public void interlude(Interlude interlude) {
    List<String> lines = interlude.lines();
    // Before the first diff, the parser does not yet take the text for a log.
    CommitMessage commit =
        interlude.startsCommit() || (files == 0 && !interlude.standsAmongFiles())
            ? CommitMessage.of(lines)
            : null;
    if (commit == null) {
      totals.addUnlisted(
          interlude.kind() == Interlude.Kind.UNREAD_DIFF ? 1 : interlude.differences().size());
      block("remark", lines);
      return;
    }
    String id = "c" + totals.addCommit();
    subject = commit.subject();
    branch = tree.addCommit(subject, id);
    spool.out.put("<article id=\"").put(id).put("\"><h2>");
    HtmlText.words(spool.out, subject).put("</h2>");
    block("fields", commit.fields());
    block("message", commit.body());
    spool.out.put("</article>\n");
  }

  /** Lines as they are, without the empty ones at either end. */
  private void block(String kind, List<String> lines) {
    int from = 0;
    int to = lines.size();
    while (from < to && isBlankOrGraph(lines.get(from))) {
      from++;
    }
    while (from < to && isBlankOrGraph(lines.get(to - 1))) {
      to--;
    }
    for (int i = from; i < to; i++) {
      spool.out.put(i == from ? "<pre class=\"" + kind + "\">" : "");
      HtmlText.words(spool.out, lines.get(i)).put(i + 1 == to ? "</pre>\n" : "\n");
    }
  }

  /** Whether a line is blank, or holds only the graph of a log, which the page does not draw. */
  private static boolean isBlankOrGraph(String line) {
    return line.replace("|", "").replace("/", "").replace("\\", "").isBlank();
  }

  @Override
  public void finish(@Nullable Score total, @Nullable Boolean passed) {
    try {
      writeHead();
      HtmlText.words(out.put("<header id=\"top\"><h1>"), title).put("</h1>");
      totals.write(out, total, gate, passed, layout.has(Layout.Choice.WORDS));
      writeRules();
      out.put("</header>\n");
      if (sections.size() > 1 || totals.commits() > 1) {
        out.put("<nav aria-label=\"Files\">\n");
        tree.write(out);
        out.put("</nav>\n");
      }
      out.put(layout.has(Layout.Choice.WORDS) ? "<main class=\"by-words\">\n" : "<main>\n");
      writeSections();
      writeList(counted(equalByRules.size(), "file") + " " + RulesInForce.EQUAL, equalByRules);
      writeList(counted(identical.size(), "identical file"), identical);
      out.put("</main></body></html>\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeHead() throws IOException {
    out.put(
        """
        <!DOCTYPE html>
        <html lang="en"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <link rel="icon" href="data:,">
        """);
    out.put("<title>").put(HtmlText.escaped(totals.commits() == 1 ? subject : title));
    out.put("</title>\n<style>\n");
    try (InputStream style = requireNonNull(HtmlFormat.class.getResourceAsStream("report.css"))) {
      style.transferTo(out.asStream());
    }
    for (int indent = 1; indent <= HtmlRows.DEEPEST_INDENT; indent++) {
      out.put(".i" + indent + " { text-indent: min(" + indent + "ch, 40%) hanging; }\n");
    }
    out.put("main { tab-size: ").number(screen.tabSize()).put("; }\n</style></head><body>\n");
  }

  private void writeSections() throws IOException {
    int end = spool.cut(PageSpool.Use.ALWAYS);
    PageSpool.Reader body =
        spool.reader(room < 0 ? PageSpool.Use.WITH_ROOM : PageSpool.Use.WITHOUT_ROOM);
    for (Section section : sections) {
      body.copyTo(out, section.from());
      out.put("<section id=\"").put(section.file().id()).put("\">");
      if (section.rows() == 0) {
        section.file().writeHeader(out.put("<div class=\"head\">"), false);
        out.put("</div></section>\n");
        continue;
      }
      boolean isCollapsed = section.isLarge() && sections.size() > 1;
      out.put(isCollapsed ? "<details>" : "<details open>").put("<summary class=\"head\">");
      section.file().writeHeader(out, isCollapsed);
      out.put("<a href=\"#top\">top</a></summary>\n<div class=\"lines\" style=\"--rows:");
      out.number(section.rows()).put(";--digits:").number(section.digits()).put("\">\n");
      body.copyTo(out, section.to());
      out.put("</div></details></section>\n");
    }
    body.copyTo(out, end);
  }

  private void writeRules() {
    List<String> names = rules.names();
    if (!names.isEmpty()) {
      out.put("<p class=\"totals\"><span>Rules:</span>");
      for (String name : names) {
        out.put(" <code style=\"overflow-wrap:anywhere\">")
            .put(HtmlText.escaped(name))
            .put("</code>");
      }
      out.put("</p>");
    }
  }

  private void writeList(String summary, List<String> paths) {
    if (!paths.isEmpty()) {
      out.put("<details class=\"remark\"><summary>").put(summary).put("</summary><pre>");
      for (String path : paths) {
        HtmlText.words(out, path).put('\n');
      }
      out.put("</pre></details>\n");
    }
  }
}
