package org.lcsdiff;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lcsdiff.change.FileChange;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.Block;
import org.lcsdiff.view.FileView;
import org.lcsdiff.view.Layout;
import org.lcsdiff.view.ShownLine;
import org.lcsdiff.view.ViewLine;
import org.lcsdiff.view.marks.Spans;

/**
 * An old and a new line that face each other, as in the command's side-by-side view.
 *
 * @param oldLine empty where a line was added
 * @param newLine empty where a line was removed
 * @param changed false if the two are equal, under the options
 */
public record Row(Optional<Line> oldLine, Optional<Line> newLine, boolean changed) {
  /**
   * One half of a row.
   *
   * @param index its place in its text, counted from 0
   * @param text without its terminator
   * @param spans the parts that changed, in order; none if nothing of the line is matched, and only
   *     white space if it is {@linkplain #kept kept}
   */
  public record Line(int index, String text, List<Span> spans) {
    /**
     * Keeps a copy of the spans.
     *
     * @param index its place in its text, counted from 0
     * @param text without its terminator
     * @param spans the parts that changed, in order
     */
    public Line {
      spans = spans instanceof SpansOfKeptLine ? spans : List.copyOf(spans);
    }

    /**
     * Tells a line that was only laid out anew, or to which the other side only added.
     *
     * @return true if the line changed, but all of its words stand on the other side too
     */
    public boolean kept() {
      return spans instanceof SpansOfKeptLine;
    }
  }

  /**
   * A part of a line, as indexes for {@code substring}.
   *
   * @param start its first char
   * @param end the char after its last
   */
  public record Span(int start, int end) {}

  /** A further component of Line would break the programs that construct or match one. */
  private static final class SpansOfKeptLine extends AbstractList<Span> {
    private final List<Span> spans;

    SpansOfKeptLine(List<Span> spans) {
      this.spans = spans;
    }

    @Override
    public Span get(int index) {
      return spans.get(index);
    }

    @Override
    public int size() {
      return spans.size();
    }
  }

  static List<Row> allOf(String oldText, String newText, Options options) {
    Layout layout =
        new Layout(
            Layout.WHOLE_FILES,
            List.of(),
            options.tokenUnit(),
            Set.of(Layout.Choice.MARKS, Layout.Choice.MOVES),
            /* syntax= */ null,
            List.of());
    FileView view =
        new FileView(
            FileChange.between("old", "new"), options.lineDiff(oldText, newText, true), layout);
    List<Row> rows = new ArrayList<>();
    for (Block block : view.excerpts().get(0).blocks()) {
      for (int i = 0; i < block.rowCount(); i++) {
        rows.add(
            new Row(
                Optional.ofNullable(block.lineOfRow(true, i)).map(Row::exported),
                Optional.ofNullable(block.lineOfRow(false, i)).map(Row::exported),
                block.isEdit()));
      }
    }
    return List.copyOf(rows);
  }

  private static Line exported(ViewLine line) {
    ShownLine content = line.content();
    byte[] bytes = content.text().bytes();
    // A row cannot tell of a move, and so has no marks that refer to its other end.
    Spans marks = line.hasMoved() ? Spans.NONE : content.spans();
    List<Span> spans = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int at = content.from();
    for (int i = marks.firstAfter(at); i < marks.count() && marks.start(i) < content.to(); i++) {
      int start = text.append(Utf8.string(bytes, at, marks.start(i))).length();
      at = Math.min(content.to(), marks.end(i));
      spans.add(new Span(start, text.append(Utf8.string(bytes, marks.start(i), at)).length()));
    }
    return new Line(
        line.number() - 1,
        text.append(Utf8.string(bytes, at, content.to())).toString(),
        line.isKept() ? new SpansOfKeptLine(spans) : spans);
  }
}
