package org.lcsdiff.view.marks;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.GraphemeClusters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.Numerals;
import org.lcsdiff.text.token.TokenSequences;
import org.lcsdiff.text.token.TokenSplitter;
import org.lcsdiff.text.token.TokenUnit;

/**
 * Cuts changed lines into words, operators and clusters. A cut never depends on where a line
 * breaks, so re-wrapped text has the same words. What does depend on the surroundings is only a
 * {@linkplain Words flag}. Scores count the simpler tokens of {@link TokenSplitter}.
 */
final class WordSplitter {
  private static final List<String> CONTRACTIONS = List.of("s", "t", "d", "m", "re", "ve", "ll");

  /** Letters alone make a group of an address such as fe80::a:b only if they are this few. */
  private static final int LONGEST_HEX_GROUP = 4;

  private final Text text;
  private final byte[] bytes;
  private final int firstLine;
  private final int[] firstWord;
  private final boolean dropsPunctuation;
  private final IntList starts;
  private final IntList ends;
  private final IntList flags;
  private @Nullable UnspacedScripts unspaced;

  /** Flags for the word that comes next. */
  private int pending;

  /** The quotation mark that is open on this line, or 0. */
  private int quote;

  private WordSplitter(
      Text text, int from, int to, BitSet skipped, TokenUnit unit, IgnoreRules rules) {
    this.text = text;
    bytes = text.bytes();
    firstLine = from;
    int likely = skipped.isEmpty() ? (text.start(to) - text.start(from)) / 3 + 2 : to - from;
    starts = new IntList(likely);
    ends = new IntList(likely);
    flags = new IntList(likely);
    firstWord = new int[to - from + 1];
    dropsPunctuation = rules.has(IgnoreRules.Rule.PUNCTUATION);
    for (int line = from; line < to; line++) {
      pending = Words.STARTS_LINE;
      quote = 0;
      if (!skipped.get(line - from) && unit == TokenUnit.CHAR) {
        addClusters(
            TokenSplitter.split(bytes, text.start(line), text.start(line + 1), unit, rules));
      } else if (!skipped.get(line - from) && rules.readsTables()) {
        addCells(text.start(line), text.end(line));
      } else if (!skipped.get(line - from)) {
        addWords(text.start(line), text.end(line));
      }
      firstWord[line - from + 1] = starts.size();
    }
  }

  /**
   * The old and the new side of a block, as clusters if the unit is {@code CHAR}. The skipped lines
   * count from the start of the block, and get no words.
   */
  static List<Words> split(
      LineDiff diff, Edit block, BitSet oldSkipped, BitSet newSkipped, TokenUnit unit) {
    IgnoreRules rules = diff.rules();
    WordSplitter old =
        new WordSplitter(diff.oldText(), block.oldStart(), block.oldEnd(), oldSkipped, unit, rules);
    WordSplitter other =
        new WordSplitter(diff.newText(), block.newStart(), block.newEnd(), newSkipped, unit, rules);
    TokenSequences both =
        TokenSequences.ofTokens(List.of(old.tokens(), other.tokens()), unit, rules);
    if (unit == TokenUnit.CHAR && !(old.text.isAscii() && other.text.isAscii())) {
      numberClusters(both, rules);
    }
    return List.of(old.words(both, 0), other.words(both, 1));
  }

  private Tokens tokens() {
    return Tokens.of(bytes, starts, ends);
  }

  private Words words(TokenSequences both, int side) {
    return new Words(
        text, firstLine, firstWord, both.tokens(side), both.ids(side), flags.toArray());
  }

  private void addClusters(Tokens characters) {
    for (int i = 0, end = 0; i < characters.count(); i++) {
      int start = characters.start(i);
      // The spaces that a tab expands to all start at the tab.
      if (start >= end || bytes[start] == '\t') {
        int base = bytes[start] < 0 ? start : characters.end(i) - 1;
        end = GraphemeClusters.end(bytes, base, bytes.length);
        boolean isSpace = Characters.isSpace(Utf8.codePointAt(bytes, Utf8.previous(bytes, end)));
        int letters = Characters.lettersAndDigits(bytes, start, end, 1);
        add(start, end, isSpace ? Words.SPACE : letters == 0 ? Words.SIGN : 0);
      }
    }
  }

  /** A bar within a cell has a backslash before it. */
  private void addCells(int from, int to) {
    for (int start = from, at = from; at <= to; at++) {
      if (at == to || (bytes[at] == '|' && at > from && bytes[at - 1] == ' ')) {
        int end = Characters.trimmedEnd(bytes, Math.min(start, at), at);
        if (end > start) {
          add(start, end, Words.CELL);
        }
        start = at < to ? add(at, at + 1, Words.SIGN) + 1 : at;
      }
    }
  }

  private void addWords(int from, int to) {
    for (int at = from; at < to; ) {
      byte first = bytes[at];
      if (first < 0) {
        at = addBeyondAscii(at, to);
      } else if (Characters.isBlank(first)) {
        at++;
      } else if (isLetterOrDigit(first) || (first == '.' && Numerals.end(bytes, at, to) > at)) {
        at = addAsciiWord(at, to);
      } else {
        at = addSign(at, to);
      }
    }
  }

  private static boolean isLetterOrDigit(byte ascii) {
    return Characters.asciiJoinsWord(ascii) && ascii != '_';
  }

  private int addAsciiWord(int start, int limit) {
    if (bytes[start] > '9') {
      int end = withContraction(wordEnd(start, limit), limit);
      return add(start, end, isHexGroup(start, end) ? Words.NUMBER : 0);
    }
    if (start > 0
        && "+-".indexOf(bytes[start - 1]) >= 0
        && !Numerals.followsValue(bytes, start - 1)) {
      pending |= Words.GLUED;
    }
    return add(start, wordEnd(Numerals.end(bytes, start, limit) - 1, limit), Words.NUMBER);
  }

  /** A field of an address or an id counts as a number, though it starts with a letter. */
  private boolean isHexGroup(int start, int end) {
    boolean hasDigit = false;
    for (int at = start; at < end; at++) {
      if (!HexFormat.isHexDigit(bytes[at])) {
        return false;
      }
      hasDigit |= bytes[at] <= '9';
    }
    return end - start >= LONGEST_HEX_GROUP ? hasDigit : joinsGroups(start - 1) || joinsGroups(end);
  }

  private boolean joinsGroups(int at) {
    return at > 0
        && at + 1 < bytes.length
        && bytes[at] == ':'
        && HexFormat.isHexDigit(bytes[at - 1])
        && HexFormat.isHexDigit(bytes[at + 1]);
  }

  private int addSign(int start, int limit) {
    byte sign = bytes[start];
    int end = Operators.end(bytes, start, limit);
    end = end < limit && bytes[end] < 0 ? GraphemeClusters.end(bytes, end - 1, limit) : end;
    if (sign == '\\' && end == start + 1 && end < limit && "ntr".indexOf(bytes[end]) >= 0) {
      return addEscape(start, limit);
    }
    if ((sign == '"' || sign == '\'') && (start == 0 || bytes[start - 1] != '\\')) {
      quote = quote == 0 ? sign : quote == sign ? 0 : quote;
    }
    boolean joinsAmount = sign == ',' && isCommaOfAmount(start, limit);
    pending |= joinsAmount ? Words.GLUED : 0;
    add(start, end, sign == '_' ? Words.SIGN | Words.WEAK : Words.SIGN);
    pending |= joinsAmount ? Words.GLUED : 0;
    return end;
  }

  /**
   * In a string, \n stands apart from the word after it. Elsewhere it starts a name, as in LaTeX.
   */
  private int addEscape(int start, int limit) {
    add(start, start + 1, Words.SIGN);
    int end =
        add(start + 1, GraphemeClusters.end(bytes, start + 1, limit), quote == 0 ? 0 : Words.GLUED);
    pending |=
        quote == 0 && end < limit && bytes[end] > 0 && isLetterOrDigit(bytes[end])
            ? Words.GLUED
            : 0;
    return end;
  }

  /** An amount such as 1,000,000 stands after a space or a currency. Else its groups are a list. */
  private boolean isCommaOfAmount(int comma, int limit) {
    if (Characters.afterDigits(bytes, comma + 1, limit) != comma + 4) {
      return false;
    }
    int last = flags.size() - 1;
    if (last < 0 || ends.get(last) != comma || (flags.get(last) & Words.NUMBER) == 0) {
      return false;
    }
    int first = starts.get(last);
    boolean standsInText =
        first > 0 && (bytes[first - 1] < 0 || " $".indexOf(bytes[first - 1]) >= 0);
    return comma - first <= 3 && (standsInText || (flags.get(last) & Words.GLUED) != 0);
  }

  private int addBeyondAscii(int start, int limit) {
    int first = Utf8.codePointAt(bytes, start);
    int end = GraphemeClusters.end(bytes, start, limit);
    if (UnspacedScripts.has(first)) {
      unspaced = unspaced == null ? new UnspacedScripts(bytes) : unspaced;
      return add(start, end, unspaced.flagsOf(start, end, limit));
    } else if (Characters.isSpace(first) && end == Utf8.next(bytes, start)) {
      return end;
    } else if (Character.isLetterOrDigit(first)) {
      return add(start, wordEnd(start, limit), Character.isDigit(first) ? Words.NUMBER : 0);
    }
    // An accent with no letter before it sits on the space.
    boolean sitsOnSpace =
        start > 0
            && bytes[start - 1] == ' '
            && (ends.size() == 0 || ends.get(ends.size() - 1) < start)
            && GraphemeClusters.isExtension(first);
    return add(sitsOnSpace ? start - 1 : start, end, Words.SIGN);
  }

  private int wordEnd(int start, int limit) {
    int at = start;
    while (at < limit && bytes[at] >= 0 && isLetterOrDigit(bytes[at])) {
      at++;
    }
    if (at == limit || bytes[at] >= 0) {
      return at;
    }
    // The last ASCII letter may carry an accent.
    for (at = Math.max(start, at - 1); at < limit; at = GraphemeClusters.end(bytes, at, limit)) {
      int next = Utf8.codePointAt(bytes, at);
      if (!Character.isLetterOrDigit(next) || UnspacedScripts.has(next)) {
        break;
      }
    }
    return at;
  }

  /** Extends a word over the end of "don't" or "it's", but not over the string in {@code f's'}. */
  private int withContraction(int end, int limit) {
    if (end + 1 >= limit
        || (bytes[end] != '\'' && (bytes[end] >= 0 || Utf8.codePointAt(bytes, end) != '’'))) {
      return end;
    }
    int start = Utf8.next(bytes, end);
    int after = start < limit && bytes[start] >= 'a' ? wordEnd(start, limit) : start;
    boolean isQuoted = after < limit && bytes[after] == '\'';
    return after - start <= 2
            && !isQuoted
            && CONTRACTIONS.contains(Utf8.string(bytes, start, after))
        ? after
        : end;
  }

  private int add(int start, int end, int kind) {
    boolean isIgnored =
        dropsPunctuation
            && end == Utf8.next(bytes, start)
            && Characters.isPunctuation(Utf8.codePointAt(bytes, start));
    if (!isIgnored) {
      boolean touches = ends.size() > 0 && ends.get(ends.size() - 1) == start;
      starts.add(start);
      ends.add(end);
      flags.add((pending | kind) & (touches ? ~0 : ~Words.GLUED));
      pending = 0;
    }
    return end;
  }

  /** A lone character's id is its code point, so longer clusters get the numbers above those. */
  private static void numberClusters(TokenSequences clusters, IgnoreRules rules) {
    Map<String, Integer> known = new HashMap<>();
    for (int side = 0; side < 2; side++) {
      Tokens tokens = clusters.tokens(side);
      int[] ids = clusters.ids(side);
      byte[] bytes = tokens.bytes();
      for (int i = 0; i < ids.length; i++) {
        int second = Utf8.next(bytes, tokens.start(i));
        int end = tokens.end(i);
        if (second < end && !(ids[i] == ' ' && Characters.isBlank(bytes[end - 1]))) {
          String rest = Utf8.string(bytes, second, end);
          rest = rules.has(IgnoreRules.Rule.CASE) ? rest.toLowerCase(Locale.ROOT) : rest;
          String key = ids[i] + ":" + rest;
          known.putIfAbsent(key, Character.MAX_CODE_POINT + 1 + known.size());
          ids[i] = requireNonNull(known.get(key));
        }
      }
    }
  }
}
