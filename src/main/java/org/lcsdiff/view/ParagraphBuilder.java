package org.lcsdiff.view;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.Hunk;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.TokenUnit;
import org.lcsdiff.view.Paragraph.Kind;
import org.lcsdiff.view.marks.Spans;
import org.lcsdiff.view.marks.WordDiff;

/** Cuts one hunk of a word diff into paragraphs, lines and pieces. */
final class ParagraphBuilder {
  /** In prose, a line of this many bytes was most likely broken only because it was full. */
  private static final int SHORTEST_FULL_LINE = 50;

  private static final int LONGEST_FULL_LINE = 130;

  private final FileView view;
  private final WordDiff words;
  private final BitSet changedLines;
  private final Text oldText;
  private final Text newText;
  private final boolean isCharacters;
  private final List<Paragraph> paragraphs = new ArrayList<>();
  private List<Paragraph.Line> lines = new ArrayList<>();
  private List<Paragraph.Piece> pieces = new ArrayList<>();

  /** The changed lines are those of the new text. */
  ParagraphBuilder(FileView view, WordDiff words, BitSet changedLines) {
    this.view = view;
    this.words = words;
    this.changedLines = changedLines;
    oldText = view.diff().oldText();
    newText = view.diff().newText();
    isCharacters = view.layout().unit() == TokenUnit.CHAR;
  }

  List<Paragraph> of(Hunk hunk) {
    int at = newText.start(hunk.range().newStart());
    for (Edit edit : hunk.edits()) {
      WordSplice splice = WordSplice.of(view.diff(), edit, view.layout().unit());
      kept(at, splice.at());
      at = Math.max(at, splice.at());
      if (splice.ownLines()) {
        finishLine();
      }
      space(oldText, splice.oldFrom(), edit.oldStart());
      changed(true, edit.oldStart(), edit.oldEnd());
      space(oldText, edit.oldEnd(), splice.oldTo());
      if (splice.ownLines()) {
        finishLine();
      }
      if (edit.newLength() > 0) {
        changed(false, edit.newStart(), edit.newEnd());
        at = edit.newEnd();
      }
    }
    kept(at, newText.start(hunk.range().newEnd()));
    finishLine();
    if (!lines.isEmpty()) {
      paragraphs.add(new Paragraph(lines));
    }
    return paragraphs;
  }

  /** New text between edits. Its changed lines show unusual and trailing white space. */
  private void kept(int from, int to) {
    for (int at = from, end; at < to; at = end + 1) {
      int line = newText.lineAt(at);
      end = Math.min(to, newText.end(line));
      int shown = end < newText.end(line) ? Characters.trimmedEnd(newText.bytes(), at, end) : end;
      if (at < end) {
        ShownLine text = new ShownLine(newText, at, shown, changedLines.get(line), Spans.NONE);
        add(Kind.KEPT, text, end, false, false);
      }
      if (end < to) {
        endLine(runsOn(line));
      }
    }
  }

  private void space(Text text, int from, int to) {
    if (from < to) {
      add(Kind.KEPT, new ShownLine(text, from, from, false, Spans.NONE), to, false, false);
    }
  }

  /** Each line of an edit is a piece, so that every line can be read alone. */
  private void changed(boolean old, int from, int to) {
    Text text = old ? oldText : newText;
    Spans marks = words.marks(old);
    int mark = marks.firstAfter(from);
    boolean hasFinerMarks = mark < marks.count() && marks.start(mark) < to;
    for (int at = from, end; at < to; at = end + 1) {
      int line = text.lineAt(at);
      end = Math.min(to, text.end(line));
      int start = isCharacters || at == from ? at : Math.min(end, text.indentEnd(line));
      int shown = isCharacters || end < to ? end : Characters.trimmedEnd(text.bytes(), start, end);
      space(text, at, start);
      if (start < end || isCharacters) {
        add(
            old ? Kind.REMOVED : Kind.ADDED,
            new ShownLine(text, start, shown, true, marks),
            end,
            hasFinerMarks,
            isCharacters && end < to);
      }
      if (end < to) {
        endLine(!old && runsOn(line));
      }
    }
  }

  private void add(Kind kind, ShownLine text, int end, boolean hasFinerMarks, boolean takesBreak) {
    ShownLine space = new ShownLine(text.text(), text.to(), end, false, Spans.NONE);
    pieces.add(new Paragraph.Piece(kind, folded(text, kind), space, hasFinerMarks, takesBreak));
  }

  /** A part of a very long line loses its middle if a person is reading. */
  private ShownLine folded(ShownLine part, Kind kind) {
    Text text = part.text();
    if (part.from() == part.to()
        || !view.layout().has(Layout.Choice.ABRIDGED)
        || !view.foldsLines()
        || !ShownLine.unchanged(text, text.lineAt(part.from())).isVeryLong()) {
      return part;
    }
    ShownLine plain = new ShownLine(text, part.from(), part.to(), kind != Kind.KEPT, Spans.NONE);
    int[] folds = LongLineFolds.of(plain, null, true);
    return new ShownLine(text, part.from(), part.to(), part.changed(), part.spans(), null, folds);
  }

  private void finishLine() {
    if (!pieces.isEmpty()) {
      endLine(false);
    }
  }

  private void endLine(boolean runsOn) {
    lines.add(new Paragraph.Line(pieces, runsOn));
    if (pieces.isEmpty()) {
      paragraphs.add(new Paragraph(lines));
      lines = new ArrayList<>();
    }
    pieces = new ArrayList<>();
  }

  /** Whether the next new line goes on with this one's sentence, and is no item, row or title. */
  private boolean runsOn(int line) {
    int length = newText.end(line) - newText.start(line);
    if (length < SHORTEST_FULL_LINE
        || length > LONGEST_FULL_LINE
        || line + 1 == newText.lineCount()) {
      return false;
    }
    int next = Utf8.codePointAt(newText.bytes(), newText.start(line + 1));
    return Character.isLetter(next) || "\"'(`_[$“‘".indexOf(next) >= 0;
  }
}
