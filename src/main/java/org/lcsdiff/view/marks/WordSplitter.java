package org.lcsdiff.view.marks;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.TokenSequences;
import org.lcsdiff.text.token.TokenSplitter;
import org.lcsdiff.text.token.TokenUnit;

/**
 * Splits changed lines into the smallest things that a person reads as one: words, operators and
 * clusters. Scores count the simpler tokens of {@link TokenSplitter}.
 */
final class WordSplitter {
  private static final List<String> CONTRACTIONS = List.of("s", "t", "d", "m", "re", "ve", "ll");

  private final byte[] bytes;
  private final int limit;

  /** Running text has "_" for emphasis and subscripts, so there it is a sign and joins no words. */
  private final boolean isRunningText;

  private final IntList starts;
  private final IntList ends;
  private @Nullable UnspacedScripts unspaced;

  private WordSplitter(byte[] bytes, int from, int to, boolean isRunningText) {
    this.bytes = bytes;
    this.isRunningText = isRunningText;
    limit = to;
    starts = new IntList((to - from) / 4 + 2);
    ends = new IntList((to - from) / 4 + 2);
  }

  /** Splits these lines into clusters if the unit is {@code CHAR}, and otherwise into words. */
  static TokenSequences split(LineDiff diff, Edit lines, TokenUnit unit, boolean isRunningText) {
    Text oldText = diff.oldText();
    Text newText = diff.newText();
    IgnoreRules rules = diff.rules();
    Tokens oldWords = split(oldText, lines.oldStart(), lines.oldEnd(), unit, rules, isRunningText);
    Tokens newWords = split(newText, lines.newStart(), lines.newEnd(), unit, rules, isRunningText);
    TokenSequences words = TokenSequences.ofTokens(List.of(oldWords, newWords), unit, rules);
    if (unit != TokenUnit.CHAR) {
      Numerals.numberFields(oldWords, words.ids(0), oldWords.count() + 1);
      Numerals.numberFields(newWords, words.ids(1), oldWords.count() + 1);
    } else if (!oldText.isAscii() || !newText.isAscii()) {
      numberClusters(words, rules);
    }
    return words;
  }

  private static Tokens split(
      Text text, int first, int end, TokenUnit unit, IgnoreRules rules, boolean isRunningText) {
    int from = text.start(first);
    int to = text.start(end);
    if (unit == TokenUnit.CHAR && to <= text.asciiEnd()) {
      return TokenSplitter.split(text.bytes(), from, to, unit, rules);
    }
    WordSplitter splitter = new WordSplitter(text.bytes(), from, to, isRunningText);
    if (unit == TokenUnit.CHAR) {
      splitter.addClusters(TokenSplitter.split(text.bytes(), from, to, unit, rules));
    } else {
      splitter.addWords(from);
    }
    return Tokens.of(text.bytes(), splitter.starts, splitter.ends);
  }

  private void addClusters(Tokens characters) {
    for (int i = 0, end = 0; i < characters.count(); i++) {
      int start = characters.start(i);
      // The spaces that a tab expands to all start at the tab.
      if (start >= end || bytes[start] == '\t') {
        end = GraphemeClusters.end(bytes, bytes[start] < 0 ? start : characters.end(i) - 1, limit);
        add(start, end);
      }
    }
  }

  private void addWords(int from) {
    byte[] text = bytes;
    for (int at = from, end; at < limit; at = end) {
      byte first = text[at];
      end = at + 1;
      if (first < 0) {
        end = addBeyondAscii(at);
      } else if (joinsWord(first)) {
        end = first <= '9' ? Numerals.decimalEnd(text, at) : at;
        end = add(at, withContraction(wordEnd(Math.max(at, end - 1))));
      } else if (first != ' ' && !Characters.isSpace(first)) {
        end = Operators.end(text, at, limit);
        end =
            add(
                at,
                end < limit && text[end] < 0 ? GraphemeClusters.end(text, end - 1, limit) : end);
      }
    }
  }

  private boolean joinsWord(byte ascii) {
    return Characters.asciiJoinsWord(ascii) && !(isRunningText && ascii == '_');
  }

  private int addBeyondAscii(int start) {
    int first = Utf8.codePointAt(bytes, start);
    if (UnspacedScripts.has(first)) {
      unspaced = unspaced == null ? new UnspacedScripts() : unspaced;
      return unspaced.addWords(bytes, start, limit, starts, ends);
    }
    int end = GraphemeClusters.end(bytes, start, limit);
    if (Characters.isSpace(first) && end == Utf8.next(bytes, start)) {
      return end;
    }
    return add(start, Character.isLetterOrDigit(first) ? wordEnd(start) : end);
  }

  private int wordEnd(int start) {
    byte[] text = bytes;
    int at = start;
    while (at < limit && text[at] >= 0 && joinsWord(text[at])) {
      at++;
    }
    if (at == limit || text[at] >= 0) {
      return at;
    }
    // The last ASCII letter may carry an accent.
    for (at = Math.max(start, at - 1); at < limit; at = GraphemeClusters.end(text, at, limit)) {
      int next = Utf8.codePointAt(text, at);
      if ((next != '_' || isRunningText)
          && (!Character.isLetterOrDigit(next) || UnspacedScripts.has(next))) {
        break;
      }
    }
    return at;
  }

  /**
   * Extends a word over a contraction, as in "don't" or "it's", but not over the string in {@code
   * f'text'}.
   */
  private int withContraction(int end) {
    if (end + 1 >= limit
        || (bytes[end] != '\'' && (bytes[end] >= 0 || Utf8.codePointAt(bytes, end) != '’'))) {
      return end;
    }
    int start = Utf8.next(bytes, end);
    int after = start < limit && bytes[start] >= 'a' ? wordEnd(start) : start;
    boolean isQuoted = after < limit && bytes[after] == '\'';
    return after - start <= 2
            && !isQuoted
            && CONTRACTIONS.contains(Utf8.string(bytes, start, after))
        ? after
        : end;
  }

  private int add(int start, int end) {
    boolean sitsOnSpace =
        bytes[start] < 0
            && start > 0
            && bytes[start - 1] == ' '
            && (ends.size() == 0 || ends.get(ends.size() - 1) < start)
            && GraphemeClusters.isExtension(Utf8.codePointAt(bytes, start));
    starts.add(sitsOnSpace ? start - 1 : start);
    ends.add(end);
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
          String key =
              ids[i]
                  + ":"
                  + (rules.has(IgnoreRules.Rule.CASE) ? rest.toLowerCase(Locale.ROOT) : rest);
          known.putIfAbsent(key, Character.MAX_CODE_POINT + 1 + known.size());
          ids[i] = requireNonNull(known.get(key));
        }
      }
    }
  }
}
