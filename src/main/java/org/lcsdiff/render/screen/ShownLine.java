package org.lcsdiff.render.screen;

import org.lcsdiff.diff.words.Spans;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/**
 * A stretch of text to show, without a line feed.
 *
 * @param changed whether it was removed or added, so that its odd white space should be seen
 * @param spans the parts to highlight
 */
public record ShownLine(Text text, int from, int to, boolean changed, Spans spans) {
  static final ShownLine EMPTY = of("");

  public static ShownLine unchanged(Text text, int line) {
    return new ShownLine(text, text.start(line), text.end(line), false, Spans.NONE);
  }

  public static ShownLine changed(Text text, int line, Spans spans) {
    return new ShownLine(text, text.start(line), text.end(line), true, spans);
  }

  /** A name or a message. */
  static ShownLine of(String words) {
    Text text = new Text(Utf8.text(words));
    return new ShownLine(text, 0, text.bytes().length, false, Spans.NONE);
  }
}
