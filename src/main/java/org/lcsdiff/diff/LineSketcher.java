package org.lcsdiff.diff;

import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * Takes lines to look alike if their first few letters are the same.
 *
 * @param window where in the texts the lines are counted from
 */
record LineSketcher(TextPair texts, IgnoreRules rules, Edit window) implements Regrouper.Sketcher {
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
