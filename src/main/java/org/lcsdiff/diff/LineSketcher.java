package org.lcsdiff.diff;

import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * Tells {@link Regrouper} which lines look alike: those whose first few letters are the same.
 *
 * @param window the lines that were aligned; token 0 of each side is the first line of this range
 */
record LineSketcher(TextPair texts, IgnoreRules rules, Ranges window)
    implements Regrouper.Sketcher {
  private static final int LETTERS = 8;

  @Override
  public boolean isIgnored(int oldToken) {
    return rules.ignoresSomeLines()
        && rules.ignoresLine(texts.oldText(), window.oldStart() + oldToken);
  }

  @Override
  public int sketch(boolean oldSide, int token) {
    Text text = oldSide ? texts.oldText() : texts.newText();
    int line = token + (oldSide ? window.oldStart() : window.newStart());
    byte[] bytes = text.bytes();
    int sketch = 0;
    for (int at = text.start(line), end = text.end(line), left = LETTERS;
        at < end && left > 0;
        at++) {
      int lowerCase = bytes[at] | 0x20;
      if (lowerCase < 0 || (lowerCase >= 'a' && lowerCase <= 'z')) {
        sketch = 31 * sketch + lowerCase;
        left--;
      }
    }
    return sketch;
  }
}
