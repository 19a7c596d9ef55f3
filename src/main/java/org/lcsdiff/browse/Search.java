package org.lcsdiff.browse;

import java.util.BitSet;
import java.util.Locale;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.pattern.PatternException;
import org.lcsdiff.text.pattern.PosixPattern;

/**
 * What the user looks for. It is found as it was typed, since code is full of brackets and stars,
 * and also as a regular expression if it is one. Case counts only if it has a capital.
 */
final class Search {
  final String words;
  private final PosixPattern pattern;

  Search(String words) {
    this.words = words;
    pattern = patternOf(words, words.equals(words.toLowerCase(Locale.ROOT)));
  }

  private static PosixPattern patternOf(String words, boolean ignoresCase) {
    StringBuilder asTyped = new StringBuilder();
    for (int i = 0; i < words.length(); i++) {
      char next = words.charAt(i);
      asTyped.append("\\.[()*+?{|^$".indexOf(next) >= 0 ? "\\" : "").append(next);
    }
    try {
      PosixPattern expression = PosixPattern.extended(words, ignoresCase);
      return PosixPattern.extended(expression.source() + "|" + asTyped, ignoresCase);
    } catch (PatternException onlyText) {
      return PosixPattern.extended(asTyped.toString(), ignoresCase);
    }
  }

  /** The bytes of a line that match, counted from its start. */
  BitSet in(Text text, int line) {
    BitSet found = new BitSet();
    try {
      if (pattern.isFoundIn(text, line)) {
        Text alone = text.slice(line, line + 1);
        pattern.marker(alone, found).mark(0, 0, alone.end(0));
      }
    } catch (PatternException tooCostly) {
      // What was marked until then still matches.
    }
    return found;
  }
}
