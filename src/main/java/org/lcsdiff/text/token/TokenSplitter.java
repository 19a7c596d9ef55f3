package org.lcsdiff.text.token;

import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.GraphemeClusters;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;

/** Splits a range of decoded text into words or characters. */
public final class TokenSplitter {
  private final byte[] bytes;
  private final IgnoreRules rules;
  private final boolean expandsTabs;
  private final IntList starts = new IntList();
  private final IntList ends = new IntList();

  /** The column of the next character in its line; kept only where tabs are expanded. */
  private long column;

  private TokenSplitter(byte[] bytes, IgnoreRules rules) {
    this.bytes = bytes;
    this.rules = rules;
    expandsTabs = rules.has(IgnoreRules.Rule.TAB_EXPANSION);
  }

  /**
   * Splits the bytes [from, to) into characters if the unit is CHAR, and into words for any other.
   */
  public static Tokens split(byte[] bytes, int from, int to, TokenUnit unit, IgnoreRules rules) {
    if (unit == TokenUnit.CHAR
        && !rules.has(IgnoreRules.Rule.PUNCTUATION)
        && !rules.ignoresTrailingSpace()
        && !rules.has(IgnoreRules.Rule.TAB_EXPANSION)) {
      return everyCharacter(bytes, from, to);
    }
    TokenSplitter splitter = new TokenSplitter(bytes, rules);
    if (unit == TokenUnit.CHAR) {
      splitter.addCharacters(from, to);
    } else {
      splitter.addWords(from, to);
    }
    Tokens tokens = Tokens.of(bytes, splitter.starts, splitter.ends);
    return rules.has(IgnoreRules.Rule.PUNCTUATION)
        ? withoutPunctuation(tokens, unit != TokenUnit.CHAR)
        : tokens;
  }

  /** Among words, an apostrophe within one does not part it, so that "don't" equals "dont". */
  private static Tokens withoutPunctuation(Tokens tokens, boolean areWords) {
    byte[] bytes = tokens.bytes();
    IntList starts = new IntList();
    IntList ends = new IntList();
    for (int token = 0; token < tokens.count(); token++) {
      int start = tokens.start(token);
      int letter = start;
      while (letter < tokens.end(token)
          && Characters.isPunctuation(Utf8.codePointAt(bytes, letter))) {
        letter = Utf8.next(bytes, letter);
      }
      int last = ends.size() - 1;
      if (letter == tokens.end(token)) {
        continue;
      }
      if (areWords && last >= 0 && isApostropheInWord(bytes, ends.get(last), start)) {
        ends.set(last, tokens.end(token));
      } else {
        starts.add(start);
        ends.add(tokens.end(token));
      }
    }
    return Tokens.of(bytes, starts, ends);
  }

  private static boolean isApostropheInWord(byte[] bytes, int from, int to) {
    return Utf8.next(bytes, from) == to
        && "'’".indexOf(Utf8.codePointAt(bytes, from)) >= 0
        && Character.isLetter(Utf8.codePointAt(bytes, Utf8.previous(bytes, from)))
        && Character.isLetter(Utf8.codePointAt(bytes, to));
  }

  /** When no character is left out, each ends where the next starts, which halves the memory. */
  private static Tokens everyCharacter(byte[] bytes, int from, int to) {
    int[] bounds = new int[to - from + 1];
    int count = 0;
    for (int at = from; at < to; at = bytes[at] >= 0 ? at + 1 : Utf8.next(bytes, at)) {
      bounds[count++] = at;
    }
    bounds[count] = to;
    return Tokens.between(bytes, bounds, count);
  }

  private void add(int start, int end) {
    starts.add(start);
    ends.add(end);
  }

  private void addWords(int from, int to) {
    for (int at = from, end; at < to; at = end) {
      end = wordEnd(at, to);
      if (end > at) {
        add(at, end);
      } else if (bytes[at] == ' ') {
        end = at + 1;
      } else {
        end = bytes[at] >= 0 ? at + 1 : Utf8.next(bytes, at);
        if (!Characters.isSpace(bytes[at] >= 0 ? bytes[at] : Utf8.codePointAt(bytes, at))) {
          add(at, end);
        }
      }
    }
  }

  private int wordEnd(int from, int to) {
    int at = from;
    while (at < to) {
      if (bytes[at] >= 0) {
        if (!Characters.asciiJoinsWord(bytes[at])) {
          break;
        }
        at++;
        continue;
      }
      int codePoint = Utf8.codePointAt(bytes, at);
      if (Characters.isUnspacedLetter(codePoint)) {
        return at > from ? at : GraphemeClusters.end(bytes, at, to);
      } else if (!Characters.joinsWord(codePoint)) {
        break;
      }
      at = Utf8.next(bytes, at);
    }
    return at;
  }

  private void addCharacters(int from, int to) {
    boolean keepsSpace = !rules.has(IgnoreRules.Rule.ALL_SPACE);
    for (int at = from, end; at < to; at = end) {
      end = bytes[at] > ' ' ? at : Characters.afterBreakingSpaces(bytes, at, to);
      if (end == at) {
        end = Utf8.next(bytes, at);
        if (keepsSpace || bytes[at] != '\n') {
          addCharacter(at, end);
        }
      } else if (keepsSpace
          && !((end == to || bytes[end] == '\n') && rules.ignoresTrailingSpace())) {
        addSpaces(at, end);
      }
    }
  }

  private void addSpaces(int from, int to) {
    if (rules.ignoresAmountOfSpace()) {
      add(from, to);
      return;
    }
    for (int at = from; at < to; at = Utf8.next(bytes, at)) {
      addCharacter(at, Utf8.next(bytes, at));
    }
  }

  private void addCharacter(int start, int end) {
    add(start, end);
    if (expandsTabs) {
      long before = column;
      int codePoint = Utf8.codePointAt(bytes, start);
      column = codePoint == '\n' ? 0 : Columns.after(before, codePoint, rules.tabSize());
      // An expanded tab is as many tokens as the spaces that it stands for.
      while (codePoint == '\t' && ++before < column) {
        add(start, end);
      }
    }
  }
}
