package org.lcsdiff.text.token;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Columns;
import org.lcsdiff.text.PerTextJob;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;

/**
 * Makes a key for each token: its bytes, rewritten so that tokens that are equal under the ignore
 * rules have equal keys. Ignoring case, for example, both {@code Cat} and {@code CAT} get {@code
 * cat}.
 */
public final class ComparisonKeys {
  private final boolean foldsCase;
  private final boolean dropsSpace;
  private final boolean mergesSpace;
  private final boolean expandsTabs;
  private final int tabSize;

  /** What each ASCII character becomes in a key, or STOP where that depends on its neighbours. */
  private final byte[] asciiKeys = new byte[0x80];

  private final ByteList keys;
  private final IntList bounds;

  private ComparisonKeys(IgnoreRules rules, int capacity, int count) {
    foldsCase = rules.has(IgnoreRules.Rule.CASE);
    dropsSpace = rules.has(IgnoreRules.Rule.ALL_SPACE);
    mergesSpace = rules.has(IgnoreRules.Rule.SPACE_CHANGE);
    expandsTabs = rules.has(IgnoreRules.Rule.TAB_EXPANSION);
    tabSize = rules.tabSize();
    keys = new ByteList(capacity);
    bounds = new IntList(count + 1);
    bounds.add(0);
    for (int value = 0; value < asciiKeys.length; value++) {
      boolean blank = Characters.isBlank(value);
      if (blank && dropsSpace) {
        asciiKeys[value] = ByteList.DROP;
      } else if ((blank && mergesSpace) || (expandsTabs && Character.isISOControl(value))) {
        asciiKeys[value] = ByteList.STOP;
      } else {
        asciiKeys[value] =
            (byte) (foldsCase && value >= 'A' && value <= 'Z' ? value | 0x20 : value);
      }
    }
  }

  /** The keys of the old lines, and those of the new. */
  public static List<Tokens> ofLines(TextPair texts, IgnoreRules rules) {
    return new PerTextJob<Tokens>(List.of(texts.oldText(), texts.newText())) {
      @Override
      protected Tokens of(Text text) {
        return ofLines(text, rules);
      }
    }.results();
  }

  /** A key for each line. If no rule would change them, the lines are their own keys. */
  public static Tokens ofLines(Text original, IgnoreRules rules) {
    Text text = rules.hasMasks() ? MaskedText.of(original, rules) : original;
    text = rules.readsTables() ? withoutPadding(text) : text;
    text = rules.has(IgnoreRules.Rule.PUNCTUATION) ? withoutPunctuation(text) : text;
    boolean trims = rules.ignoresTrailingSpace();
    // A value of sorted JSON gains a comma whenever another comes after it.
    boolean dropsCommas = rules.readsData() && !rules.readsTables();
    if (!trims
        && !dropsCommas
        && !rules.has(IgnoreRules.Rule.CASE)
        && !rules.has(IgnoreRules.Rule.TAB_EXPANSION)) {
      return text.lines();
    }
    ComparisonKeys keys = new ComparisonKeys(rules, text.bytes().length + 1, text.lineCount());
    for (int line = 0; line < text.lineCount(); line++) {
      byte[] bytes = text.bytes();
      int start = text.start(line);
      int end = text.end(line);
      end -= dropsCommas && end > start && bytes[end - 1] == ',' ? 1 : 0;
      keys.append(bytes, start, trims ? Characters.beforeBreakingSpaces(bytes, start, end) : end);
      if (trims || text.hasLineFeed(line)) {
        keys.keys.add('\n');
      }
      keys.endKey();
    }
    return keys.finish();
  }

  /** A table with one space before each bar. No cell ends in a space, or has a bar after one. */
  public static Text withoutPadding(Text table) {
    ByteList kept = new ByteList(table.bytes().length);
    byte[] bytes = table.bytes();
    int copied = 0;
    for (int at = 2; at < bytes.length; at++) {
      if (bytes[at] == '|' && bytes[at - 1] == ' ' && bytes[at - 2] == ' ') {
        int end = at - 1;
        while (end > 0 && bytes[end - 1] == ' ') {
          end--;
        }
        kept.add(bytes, copied, end);
        copied = at - 1;
      }
    }
    kept.add(bytes, copied, bytes.length);
    return new Text(kept.toArray());
  }

  private static Text withoutPunctuation(Text text) {
    ByteList kept = new ByteList(text.bytes().length + 1);
    addWithoutPunctuation(text.bytes(), 0, text.bytes().length, kept);
    Text bare = new Text(kept.toArray());
    if (bare.lineCount() == text.lineCount()) {
      return bare;
    }
    kept.add('\n');
    return new Text(kept.toArray());
  }

  private static void addWithoutPunctuation(byte[] bytes, int from, int to, ByteList kept) {
    for (int at = from; at < to; at = Utf8.next(bytes, at)) {
      if (!Characters.isPunctuation(Utf8.codePointAt(bytes, at))) {
        kept.add(bytes, at, Utf8.next(bytes, at));
      }
    }
  }

  /** Keys for items that have ids already: each key is the four bytes of its id. */
  public static Tokens ofIds(int[] ids) {
    ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(ids.length, Integer.BYTES));
    bytes.asIntBuffer().put(ids);
    int[] bounds = new int[ids.length + 1];
    Arrays.setAll(bounds, i -> i * Integer.BYTES);
    return Tokens.between(bytes.array(), bounds, ids.length);
  }

  public static Tokens ofWords(Tokens words, IgnoreRules rules) {
    boolean dropsPunctuation = rules.has(IgnoreRules.Rule.PUNCTUATION);
    if (!rules.has(IgnoreRules.Rule.CASE) && !dropsPunctuation) {
      return words;
    }
    ComparisonKeys keys = new ComparisonKeys(rules, words.count(), words.count());
    ByteList bare = new ByteList(0);
    for (int word = 0; word < words.count(); word++) {
      if (dropsPunctuation) {
        bare.cutTo(0);
        addWithoutPunctuation(words.bytes(), words.start(word), words.end(word), bare);
        keys.append(bare.array(), 0, bare.size());
      } else {
        keys.append(words.bytes(), words.start(word), words.end(word));
      }
      keys.endKey();
    }
    return keys.finish();
  }

  private void append(byte[] bytes, int from, int to) {
    long column = 0;
    for (int at = from, next; at < to; at = next) {
      next = keys.addMapped(bytes, at, to, asciiKeys);
      if (next > at) {
        column += next - at;
        continue;
      }
      next = Utf8.next(bytes, at);
      int codePoint = Utf8.codePointAt(bytes, at);
      long nextColumn = expandsTabs ? Columns.after(column, codePoint, tabSize) : 0;
      if ((dropsSpace || mergesSpace) && Characters.isBreakingSpace(codePoint)) {
        next = Characters.afterBreakingSpaces(bytes, next, to);
        // Under a tolerance, a sign may take the place of the last blank before a number.
        if (!dropsSpace && (next == to || Utf8.codePointAt(bytes, next) != Numbers.COVER)) {
          keys.add(' ');
        }
      } else if (expandsTabs && codePoint == '\t') {
        for (; column < nextColumn; column++) {
          keys.add(' ');
        }
      } else if (foldsCase && !Utf8.isStray(codePoint)) {
        keys.addCodePoint(Characters.foldCase(codePoint));
      } else {
        keys.add(bytes, at, next);
      }
      column = nextColumn;
    }
  }

  private void endKey() {
    bounds.add(keys.size());
  }

  private Tokens finish() {
    return Tokens.between(keys.toArray(), bounds.toArray(), bounds.size() - 1);
  }
}
