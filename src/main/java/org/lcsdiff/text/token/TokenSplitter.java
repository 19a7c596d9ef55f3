package org.lcsdiff.text.token;

import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;

/** Splits a range of decoded text into words or characters. */
public final class TokenSplitter {
  private final byte[] bytes;
  private final IgnoreRules rules;
  private final IntList starts = new IntList();
  private final IntList ends = new IntList();

  private TokenSplitter(byte[] bytes, IgnoreRules rules) {
    this.bytes = bytes;
    this.rules = rules;
  }

  /**
   * Splits the bytes [from, to) into characters if the unit is CHAR, and into words for any other.
   */
  public static Tokens split(byte[] bytes, int from, int to, TokenUnit unit, IgnoreRules rules) {
    if (unit == TokenUnit.CHAR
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
    return Tokens.of(bytes, splitter.starts, splitter.ends);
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
      if (bytes[at] >= 0
          ? !Characters.asciiJoinsWord(bytes[at])
          : !Characters.joinsWord(Utf8.codePointAt(bytes, at))) {
        break;
      }
      at = bytes[at] >= 0 ? at + 1 : Utf8.next(bytes, at);
    }
    return at;
  }

  private void addCharacters(int from, int to) {
    boolean keepsSpace = !rules.has(IgnoreRules.Rule.ALL_SPACE);
    int lineStart = 0;
    for (int at = from, end; at < to; at = end) {
      end = Utf8.next(bytes, at);
      if (Characters.isBlank(bytes[at])) {
        while (end < to && Characters.isBlank(bytes[end])) {
          end++;
        }
        boolean trailing = end == to || bytes[end] == '\n';
        if (keepsSpace && !(trailing && rules.ignoresTrailingSpace())) {
          addBlanks(at, end, lineStart);
        }
      } else if (bytes[at] != '\n') {
        add(at, end);
      } else if (keepsSpace) {
        add(at, end);
        lineStart = starts.size();
      }
    }
  }

  private void addBlanks(int from, int to, int lineStart) {
    if (rules.ignoresAmountOfSpace()) {
      add(from, to);
      return;
    }
    boolean expandsTabs = rules.has(IgnoreRules.Rule.TAB_EXPANSION);
    for (int at = from; at < to; at++) {
      // An expanded tab is as many tokens as the spaces that it stands for.
      do {
        add(at, at + 1);
      } while (expandsTabs
          && bytes[at] == '\t'
          && (starts.size() - lineStart) % rules.tabSize() != 0);
    }
  }
}
