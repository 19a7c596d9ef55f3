package org.lcsdiff.render.screen;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Excerpt;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.render.Caption;
import org.lcsdiff.render.FileReport;
import org.lcsdiff.render.HunkHeadings;
import org.lcsdiff.render.Layout;
import org.lcsdiff.text.Text;
import org.lcsdiff.view.marks.EditDetail;
import org.lcsdiff.view.marks.Spans;
import org.lcsdiff.view.pairing.Moves;
import org.lcsdiff.view.syntax.Highlighter;
import org.lcsdiff.view.syntax.Language;

/** What every view needs of one file: its lines ready to show, their numbers, and their moves. */
public final class ShownFile {
  public final LineDiff diff;
  public final Moves moves;
  public final HunkHeadings headings;
  private final Layout layout;
  private final Highlighter highlighter;

  /** For a view that is {@code coloured}, lines come with their syntax. Ask for them in order. */
  public ShownFile(FileReport report, LineDiff diff, Layout layout, boolean coloured) {
    this.diff = diff;
    this.layout = layout;
    Language language = layout.language(report.caption(), diff);
    moves = layout.moves(report, diff);
    headings = new HunkHeadings(diff, layout, language);
    highlighter =
        coloured && language != null && layout.has(Layout.Choice.SYNTAX)
            ? new Highlighter(diff, language)
            : Highlighter.NONE;
  }

  public Text text(boolean old) {
    return old ? diff.oldText() : diff.newText();
  }

  /** Whether the file is on one side only, and so takes the width of both columns. */
  public boolean isOneColumn(Caption caption) {
    return (diff.oldText().lineCount() == 0 || diff.newText().lineCount() == 0)
        && (diff.excerpts().isWhole() || caption.isOneSided());
  }

  /** How many digits the highest line number has. */
  public int digits() {
    int lastNumber = 0;
    for (Excerpt excerpt : diff.excerpts().all()) {
      Edit lines = excerpt.inFiles(excerpt.lines());
      lastNumber = Math.max(lastNumber, Math.max(lines.oldEnd(), lines.newEnd()));
    }
    return Integer.toString(lastNumber).length();
  }

  public EditDetail detail(Edit edit) {
    return new EditDetail(diff, edit, moves, layout.unit());
  }

  /** The detail is that of the line's edit, or null if it is unchanged. */
  public ShownLine line(boolean old, int line, @Nullable EditDetail detail) {
    Text text = text(old);
    Spans spans = detail == null ? Spans.NONE : detail.spans(old);
    return new ShownLine(
        text,
        text.start(line),
        text.end(line),
        detail != null,
        spans,
        highlighter.kinds(old, line),
        LongLineFolds.NONE);
  }

  /** The line's number in the real file. */
  public int number(boolean old, int line) {
    return diff.excerpts().number(old, line);
  }

  public boolean hasMoved(boolean old, int line) {
    return moves.hasMoved(old, line);
  }

  public boolean startsMoveBetweenFiles(boolean old, int line) {
    Moves.Place place = moves.placeOfBlock(old, line);
    return place != null && place.path() != null;
  }

  /** Where the block that starts with this line moved to or from; nothing for any other line. */
  public String moveHint(boolean old, int line) {
    Moves.Place place = moves.placeOfBlock(old, line);
    if (place == null) {
      return "";
    }
    String path = place.path();
    return (old ? "moved to " : "moved from ")
        + (path == null ? "line " : path + ":")
        + place.number();
  }
}
