package org.lcsdiff.render.printed;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.change.GitHeader;
import org.lcsdiff.change.PatchHeader;
import org.lcsdiff.compare.Comparison;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.render.BinaryPatch;
import org.lcsdiff.render.Renderer;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Links;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.render.screen.Style;
import org.lcsdiff.render.screen.Theme;
import org.lcsdiff.view.ComparedFile;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.ViewHunk;

/** What the formats for terminals and patches share: the one-line messages. */
public abstract class TextFormat implements Renderer {
  final Painter painter;
  final Sink out;
  final Theme theme;
  private final InterludeWriter interludeWriter;

  /** That of the last file with lines, which may have a context of its own. */
  Layout layout;

  /** What the lines of the current file link to. */
  private @Nullable String address;

  /** Null unless hunks are to be drawn later. */
  @Nullable List<Step> deferred;

  TextFormat(Sink out, ScreenSettings screen, Layout layout) {
    this.out = out;
    this.layout = layout;
    painter = new Painter(out, screen);
    interludeWriter = new InterludeWriter(painter);
    theme = screen.theme();
  }

  /** Shows a pair of text files that differ, or of which something else is to be said. */
  abstract void show(ComparedFile file, FileView view);

  /** Whether {@link #show} also wants the files that are alike. */
  boolean showsUnchangedFiles() {
    return false;
  }

  @Override
  public void file(ComparedFile file) {
    FileChange change = file.change();
    Comparison comparison = file.comparison();
    if (!comparison.contents().isEmpty()) {
      introduce(file);
      new BinaryPatch(change, comparison.contents()).write(out);
      return;
    }
    FileView view = file.view();
    layout = view == null ? layout : view.layout();
    address = painter.screen.links().toFile(change, false);
    boolean isCollapsed = view != null && view.isCollapsed() && hasBanners();
    if (view != null && !isCollapsed && (comparison.differs() || showsUnchangedFiles())) {
      show(file, view);
    } else if (change.isMoreThanContents()
        || (comparison.isFormattingOnly() && hasBanners())
        || (comparison.differs() && (change.goesByPaths() || hasBanners()))) {
      introduce(file);
    }
    // A header that came with the input has said this already.
    if (comparison.differs() && comparison.binary() && change.header().original().isEmpty()) {
      if (change.goesByPaths() && !change.isMoreThanContents() && !painter.screen.forPeople()) {
        // Without a header line, git apply would pass over this file instead of refusing it.
        painter.line(Style.NONE, "index 0000000..0000000");
      }
      remark("Binary files " + change.names() + " differ");
    } else if (!comparison.differs() && layout.has(Layout.Choice.REPORT_IDENTICAL)) {
      remark("Files " + change.names() + " are identical");
    }
  }

  /**
   * Draws what stands above a file's hunks, and returns the steps that draw the rest. The tracer
   * learns where the file's text goes.
   */
  public final List<Step> begin(ComparedFile file, Painter.Tracer tracer) {
    List<Step> steps = new ArrayList<>();
    deferred = steps;
    painter.tracer = tracer;
    file(file);
    return steps;
  }

  /** Whether a file is introduced by the lines that it came with. */
  boolean keepsHeaderOf(ComparedFile file) {
    return file.view() == null && !file.change().header().original().isEmpty();
  }

  /** Whether files open with a {@link FileBanner}, in place of the header lines of a patch. */
  boolean hasBanners() {
    return painter.screen.forPeople();
  }

  /** Whether no row may be wider than the screen. */
  boolean wrapsLines() {
    return false;
  }

  @Override
  public final void interlude(Interlude interlude) {
    if (!marksLoneFiles() || interlude.differences().isEmpty()) {
      interludeWriter.write(interlude);
      return;
    }
    List<String> lines = interlude.lines();
    for (String line : lines.subList(0, lines.size() - (interlude.text().endsWith("\n") ? 1 : 0))) {
      remark(line);
    }
  }

  private boolean marksLoneFiles() {
    return hasBanners() && layout.has(Layout.Choice.ABRIDGED);
  }

  @Override
  public final void remark(String line) {
    if (marksLoneFiles() && line.startsWith("Only in ")) {
      FileBanner.draw(line, painter, wrapsLines());
    } else {
      painter.line(Style.NONE, line);
    }
  }

  final void introduce(ComparedFile file) {
    PatchHeader header = file.change().header();
    if (hasBanners()) {
      FileBanner.draw(file, layout, painter, wrapsLines());
    } else if (keepsHeaderOf(file)) {
      FileView view = file.view();
      // With ignore rules, the earlier hunks may all have been left out, and the header with them.
      boolean wasShown = header.isRepeat() && (view == null || view.diff().rules().isEmpty());
      putHeader(wasShown ? List.of() : header.original());
    } else {
      putHeader(header.command().isEmpty() ? List.of() : List.of(header.command()));
      putHeader(GitHeader.linesOf(file.change()));
    }
  }

  private void putHeader(List<String> lines) {
    for (String line : lines) {
      painter.line(theme.header(), line);
    }
  }

  /** The two lines that name the files, after their marks such as {@code ---}. */
  final void nameFiles(ComparedFile file, String oldMark, String newMark) {
    if (!hasBanners() && !keepsHeaderOf(file)) {
      nameFile(oldMark, file.change().header().oldLabel());
      nameFile(newMark, file.change().header().newLabel());
    }
  }

  final void nameFile(String mark, String header) {
    int tab = header.lastIndexOf('\t');
    painter.style(theme.header()).put(mark);
    if (tab < 0) {
      out.put(painter.safe(header));
    } else {
      out.put(painter.safe(header.substring(0, tab))).put('\t');
      painter.style(theme.faint()).put(painter.safe(header.substring(tab + 1)));
    }
    painter.endLine();
  }

  final void stateDifferences(ComparedFile file) {
    for (String difference : file.differences()) {
      painter.line(theme.hunk(), difference);
    }
  }

  /** A hunk's first line in the unified format. */
  final void rangeLine(Ranges range, String heading) {
    painter.style(theme.hunk());
    painter.openLink(Links.toLine(address, range.newStart() + 1)).put(ViewHunk.rangeLine(range));
    painter.closeLink();
    painter.line(Style.NONE, painter.screen.forPeople() ? heading.replace('\t', ' ') : heading);
  }
}
