package org.lcsdiff.view.marks;

import java.util.ArrayList;
import java.util.List;
import org.lcsdiff.diff.Ranges;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.IgnoreRules;

/**
 * Finds the white space that differs at one and the same place of both sides: between two kept
 * words, or at the start or the end of lines that start or end together.
 */
record Spacing(Words a, Words b, IgnoreRules rules) {
  /** Ranges of bytes, each from where it stops being the same as on the other side. */
  static List<Ranges> differences(BlockAlignment block) {
    Words a = block.a;
    Words b = block.b;
    Spacing spacing = new Spacing(a, b, block.rules);
    List<Ranges> found = new ArrayList<>();
    // Ignored punctuation lies between the words, as white space does.
    boolean hasOnlySpace = !block.rules.has(IgnoreRules.Rule.PUNCTUATION);
    boolean isPadded = block.rules.readsTables();
    for (int line = 0; line < a.lineCount() && !block.isCharacters && !isPadded; line++) {
      spacing.addIndent(line, BlockAlignment.counterpart(a, line, b, 1), found);
      for (int word = a.firstWord(line) + 1; hasOnlySpace && word < a.firstWord(line + 1); word++) {
        if (a.is(word, Words.KEPT) && a.is(word - 1, Words.KEPT) && a.continuesRun(word)) {
          spacing.addBefore(word, a.partner[word], found);
        }
      }
      if (hasOnlySpace && !block.rules.ignoresTrailingSpace()) {
        spacing.addTrailing(line, BlockAlignment.counterpart(a, line, b, -1), found);
      }
    }
    return found;
  }

  private void addIndent(int line, int newLine, List<Ranges> found) {
    if (newLine >= 0 && !rules.has(IgnoreRules.Rule.ALL_SPACE)) {
      int from = a.text.start(a.firstLine + line);
      int newFrom = b.text.start(b.firstLine + newLine);
      add(from, spaceEnd(a, from, line), newFrom, spaceEnd(b, newFrom, newLine), found);
    }
  }

  private static int spaceEnd(Words words, int from, int line) {
    int at = from;
    int to = words.start(words.firstWord(line));
    while (at < to && Characters.isSpace(Utf8.codePointAt(words.bytes, at))) {
      at = Utf8.next(words.bytes, at);
    }
    return at;
  }

  /** Compares the space before two words, unless either starts its line. */
  private void addBefore(int word, int other, List<Ranges> found) {
    if (!a.is(word, Words.STARTS_LINE) && !b.is(other, Words.STARTS_LINE)) {
      add(a.end(word - 1), a.start(word), b.end(other - 1), b.start(other), found);
    }
  }

  private void addTrailing(int line, int newLine, List<Ranges> found) {
    if (newLine >= 0) {
      add(
          a.end(a.firstWord(line + 1) - 1),
          a.text.end(a.firstLine + line),
          b.end(b.firstWord(newLine + 1) - 1),
          b.text.end(b.firstLine + newLine),
          found);
    }
  }

  private void add(int from, int to, int newFrom, int newTo, List<Ranges> found) {
    int same = 0;
    int shorter = Math.min(to - from, newTo - newFrom);
    while (same < shorter && a.bytes[from + same] == b.bytes[newFrom + same]) {
      same++;
    }
    while (same < shorter && same > 0 && (a.bytes[from + same] & 0xC0) == 0x80) {
      same--;
    }
    if (same < Math.max(to - from, newTo - newFrom)
        && counts(new Ranges(from, to, newFrom, newTo))) {
      found.add(new Ranges(from + same, to, newFrom + same, newTo));
    }
  }

  private boolean counts(Ranges space) {
    if (rules.ignoresAmountOfSpace()) {
      return Characters.afterBreakingSpaces(a.bytes, space.oldStart(), space.oldEnd())
              < space.oldEnd()
          || Characters.afterBreakingSpaces(b.bytes, space.newStart(), space.newEnd())
              < space.newEnd()
          || (!rules.has(IgnoreRules.Rule.ALL_SPACE)
              && (space.oldLength() == 0) != (space.newLength() == 0));
    }
    return !rules.has(IgnoreRules.Rule.TAB_EXPANSION)
        || width(a, space.oldStart(), space.oldEnd()) != width(b, space.newStart(), space.newEnd());
  }

  private long width(Words words, int from, int to) {
    long column = 0;
    long start = 0;
    for (int at = words.text.start(words.text.lineAt(from));
        at < to;
        at = Utf8.next(words.bytes, at)) {
      column = Columns.after(column, Utf8.codePointAt(words.bytes, at), rules.tabSize());
      start = at < from ? column : start;
    }
    return column - start;
  }
}
