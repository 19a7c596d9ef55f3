package org.lcsdiff.text.token;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.PerTextJob;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;

/** Several texts as tokens, with ids that are equal where tokens are equal under the rules. */
public final class TokenSequences {
  private final TokenUnit unit;
  private final List<Tokens> tokens;
  private final int[][] ids;

  private final List<BitSet> droppedLines = new ArrayList<>();
  private final List<NumberedTokens> numbers = new ArrayList<>();

  private TokenSequences(TokenUnit unit, List<Tokens> tokens, int[][] ids) {
    this.unit = unit;
    this.tokens = tokens;
    this.ids = ids;
  }

  /**
   * Splits whole texts, which {@code TextPolicy.forScore} has prepared, and leaves out the lines
   * that do not count.
   */
  public static TokenSequences ofTexts(List<Text> texts, TokenUnit unit, IgnoreRules rules) {
    List<CountedTokens> counted =
        new PerTextJob<CountedTokens>(texts) {
          @Override
          protected CountedTokens of(Text whole) {
            BitSet dropped = new BitSet();
            Text text = rules.dropIgnoredLines(whole, dropped);
            MaskedText masked = rules.hasMasks() ? new MaskedText(text, rules) : null;
            Text compared = masked == null ? text : masked.text();
            Numbers numbers = rules.tolerance() == null ? null : new Numbers(compared);
            compared = numbers == null ? compared : numbers.covered().text();
            Tokens found = unit == TokenUnit.LINE ? compared.lines() : split(compared, unit, rules);
            NumberedTokens numbered =
                numbers == null ? null : new NumberedTokens(numbers, numbers.firstOfEach(found));
            if (unit == TokenUnit.LINE) {
              return new CountedTokens(
                  text.lines(),
                  ComparisonKeys.ofLines(compared, rules.withoutMasks()),
                  dropped,
                  numbered);
            }
            Tokens spelled = numbers == null ? found : numbers.covered().trueTokens(found);
            return new CountedTokens(
                masked == null ? spelled : masked.trueTokens(spelled), found, dropped, numbered);
          }
        }.results();
    List<Tokens> tokens = new ArrayList<>();
    List<Tokens> keys = new ArrayList<>();
    for (CountedTokens text : counted) {
      tokens.add(text.tokens());
      keys.add(text.keys());
    }
    TokenSequences sequences =
        new TokenSequences(
            unit,
            tokens,
            unit == TokenUnit.LINE ? idsByIndex(keys) : ofTokens(keys, unit, rules).ids);
    for (CountedTokens text : counted) {
      sequences.droppedLines.add(text.droppedLines());
      if (text.numbers() != null) {
        sequences.numbers.add(text.numbers());
      }
    }
    return sequences;
  }

  private static Tokens split(Text text, TokenUnit unit, IgnoreRules rules) {
    int end = text.lineCount() == 0 ? 0 : text.end(text.lineCount() - 1);
    return TokenSplitter.split(text.bytes(), 0, end, unit, rules);
  }

  /** The tokens of one text that count under the rules, and the lines that were left out. */
  private record CountedTokens(
      Tokens tokens, Tokens keys, BitSet droppedLines, @Nullable NumberedTokens numbers) {}

  /** Gives ids to tokens that {@link TokenSplitter} made with the same unit and rules. */
  public static TokenSequences ofTokens(List<Tokens> tokens, TokenUnit unit, IgnoreRules rules) {
    if (unit == TokenUnit.CHAR) {
      int[][] ids = new int[tokens.size()][];
      for (int i = 0; i < ids.length; i++) {
        ids[i] = codePoints(tokens.get(i), rules);
      }
      return new TokenSequences(unit, tokens, ids);
    }
    List<Tokens> keys = new ArrayList<>();
    for (Tokens words : tokens) {
      keys.add(ComparisonKeys.ofWords(words, rules));
    }
    return new TokenSequences(unit, tokens, idsByIndex(keys));
  }

  public static int[][] idsByIndex(List<Tokens> keys) {
    TokenIndex index = new TokenIndex(keys.get(0), 0, keys.get(0).count());
    int[][] ids = new int[keys.size()][];
    ids[0] = index.ids();
    for (int i = 1; i < ids.length; i++) {
      ids[i] = index.idsOf(keys.get(i), 0, keys.get(i).count());
    }
    return ids;
  }

  private static int[] codePoints(Tokens characters, IgnoreRules rules) {
    boolean foldsCase = rules.has(IgnoreRules.Rule.CASE);
    boolean mergesSpace = rules.ignoresAmountOfSpace();
    boolean expandsTabs = rules.has(IgnoreRules.Rule.TAB_EXPANSION);
    int[] ids = new int[characters.count()];
    byte[] bytes = characters.bytes();
    for (int i = 0; i < ids.length; i++) {
      int at = characters.start(i);
      int codePoint = bytes[at] >= 0 ? bytes[at] : Utf8.codePointAt(bytes, at);
      if (mergesSpace ? Characters.isBreakingSpace(codePoint) : expandsTabs && codePoint == '\t') {
        codePoint = ' ';
      }
      ids[i] = foldsCase ? Characters.foldCase(codePoint) : codePoint;
    }
    return ids;
  }

  public TokenUnit unit() {
    return unit;
  }

  /** Under a tolerance, the numbers of a text. Its ids then take all numbers to be equal. */
  public NumberedTokens numbers(int text) {
    return numbers.get(text);
  }

  public int[][] ids() {
    return ids;
  }

  /** The line that holds a token, numbered as in the text before any lines were left out. */
  public int lineOf(int text, int token) {
    Tokens source = tokens.get(text);
    BitSet dropped = droppedLines.get(text);
    int line = dropped.nextClearBit(0);
    for (int at = 0; at < source.start(token); at++) {
      if (source.bytes()[at] == '\n') {
        line = dropped.nextClearBit(line + 1);
      }
    }
    return line;
  }

  /** Sorts places in the first text by the code points of their tokens. */
  public Comparator<Integer> spellingOrder() {
    Tokens first = tokens.get(0);
    return (p, q) ->
        Arrays.compareUnsigned(
            first.bytes(),
            first.start(p),
            end(first, p),
            first.bytes(),
            first.start(q),
            end(first, q));
  }

  private int end(Tokens source, int token) {
    return source.end(token) - (unit == TokenUnit.LINE ? 1 : 0);
  }

  public int[] ids(int text) {
    return ids[text];
  }

  public Tokens tokens(int text) {
    return tokens.get(text);
  }

  /**
   * A token as its text has it, except that a line has no line feed, and each token of an expanded
   * tab is a space.
   */
  public String spelling(int text, int token) {
    Tokens source = tokens.get(text);
    int start = source.start(token);
    if ((token > 0 && source.start(token - 1) == start)
        || (token + 1 < source.count() && source.start(token + 1) == start)) {
      return " ";
    }
    return Utf8.string(source.bytes(), start, end(source, token));
  }
}
