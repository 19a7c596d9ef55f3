package org.lcsdiff.render;

import org.lcsdiff.diff.Spans;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/**
 * A stretch of text to show, without a line feed.
 *
 * @param changed whether it was removed or added, so that its odd white space should be seen
 * @param spans the parts to highlight
 */
record Line(Text text, int from, int to, boolean changed, Spans spans) {
  static final Line EMPTY = of("");

  static Line unchanged(Text text, int line) {
    return new Line(text, text.start(line), text.end(line), false, Spans.NONE);
  }

  static Line changed(Text text, int line, Spans spans) {
    return new Line(text, text.start(line), text.end(line), true, spans);
  }

  /** A name or a message. */
  static Line of(String words) {
    Text text = new Text(Utf8.text(words));
    return new Line(text, 0, text.bytes().length, false, Spans.NONE);
  }
}
