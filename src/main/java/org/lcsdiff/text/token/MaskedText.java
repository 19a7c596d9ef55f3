package org.lcsdiff.text.token;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.PerTextJob;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.Tokens;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.text.pattern.PosixPattern;

/**
 * A text in which one character, the cover, stands for each part that a mask matches. It has the
 * lines of the true text, and its offsets can be turned into those of the true text.
 *
 * <p>Matches that touch or overlap share a cover, so neither their number nor the order of the
 * masks matters.
 */
public final class MaskedText {
  /** A lone surrogate that is no stray, so no decoded file holds it. */
  private static final int COVER = 0xDD00;

  public static final int COVER_BYTES = 3;

  private final Text original;
  private final Text text;

  /** Where each cover starts in the masked text. */
  private final int[] covers;

  /** Where the part that each cover stands for ends in the true text. */
  private final int[] trueEnds;

  MaskedText(Text original, IgnoreRules rules) {
    this(original, runsOf(matches(original, rules)), COVER);
  }

  /** Puts this character in the place of each part, of which the list has the start and the end. */
  MaskedText(Text original, IntList parts, int cover) {
    this.original = original;
    byte[] bytes = original.bytes();
    covers = new int[parts.size() / 2];
    trueEnds = new int[covers.length];
    ByteList masked = new ByteList(covers.length == 0 ? 0 : bytes.length / 2);
    byte[] spelled = Utf8.text(Character.toString(cover));
    int copied = 0;
    for (int part = 0; part < covers.length; part++) {
      masked.add(bytes, copied, parts.get(2 * part));
      covers[part] = masked.size();
      masked.add(spelled, 0, COVER_BYTES);
      copied = parts.get(2 * part + 1);
      trueEnds[part] = copied;
    }
    if (copied > 0) {
      masked.add(bytes, copied, bytes.length);
    }
    text = copied > 0 ? new Text(masked.toArray()) : original;
  }

  public static Text of(Text original, IgnoreRules rules) {
    return new MaskedText(original, rules).text;
  }

  /** The old text and the new. */
  public static List<MaskedText> ofBoth(TextPair texts, IgnoreRules rules) {
    return new PerTextJob<MaskedText>(List.of(texts.oldText(), texts.newText())) {
      @Override
      protected MaskedText of(Text text) {
        return new MaskedText(text, rules);
      }
    }.results();
  }

  /**
   * The bytes that any mask matches. A byte-order mark, the CR of a CRLF and ignored trailing space
   * are first left off each line, so that {@code ^} and {@code $} still match.
   */
  private static BitSet matches(Text text, IgnoreRules rules) {
    byte[] bytes = text.bytes();
    BitSet matched = new BitSet(bytes.length);
    List<PosixPattern.Marker> markers = new ArrayList<>();
    for (PosixPattern mask : rules.masks()) {
      markers.add(mask.marker(text, matched));
    }
    for (int line = 0; line < text.lineCount() && rules.hasMasks(); line++) {
      int start = line == 0 && Utf8.codePointAt(bytes, 0) == 0xFEFF ? 3 : text.start(line);
      int end = rules.countedEnd(text, line);
      end -= end > start && bytes[end - 1] == '\r' ? 1 : 0;
      for (int i = 0; i < markers.size(); i++) {
        markers.get(i).mark(line, start, end);
      }
    }
    return matched;
  }

  private static IntList runsOf(BitSet matched) {
    IntList parts = new IntList();
    for (int at = matched.nextSetBit(0);
        at >= 0;
        at = matched.nextSetBit(parts.get(parts.size() - 1))) {
      parts.add(at);
      parts.add(matched.nextClearBit(at));
    }
    return parts;
  }

  /** The same with covers also for some numbers of the masked text. */
  public MaskedText alsoCovering(Numbers numbers, BitSet chosen) {
    BitSet covered = new BitSet();
    for (int cover = 0; cover < covers.length; cover++) {
      covered.set(trueOffset(covers[cover]), trueEnds[cover]);
    }
    for (int number = chosen.nextSetBit(0); number >= 0; number = chosen.nextSetBit(number + 1)) {
      covered.set(trueOffset(numbers.start(number)), trueOffset(numbers.end(number)));
    }
    return new MaskedText(original, runsOf(covered), COVER);
  }

  int coverStart(int cover) {
    return covers[cover];
  }

  public Text text() {
    return text;
  }

  /** Whether a token of a masked text is a cover. */
  public static boolean isCover(Tokens tokens, int token) {
    int start = tokens.start(token);
    return tokens.end(token) - start == COVER_BYTES
        && Utf8.codePointAt(tokens.bytes(), start) == COVER;
  }

  /** Where the first cover at or after this offset starts, or else the end of the text. */
  public int nextCover(int offset) {
    int cover = coversBefore(offset);
    return cover < covers.length ? covers[cover] : text.bytes().length;
  }

  /** The offset in the true text of a place between two characters of the masked one. */
  public int trueOffset(int offset) {
    int last = coversBefore(offset) - 1;
    return last < 0 ? offset : trueEnds[last] + (offset - covers[last] - COVER_BYTES);
  }

  private int coversBefore(int offset) {
    int found = Arrays.binarySearch(covers, offset);
    return found >= 0 ? found : ~found;
  }

  /** Tokens of the masked text, as the true text spells them. */
  Tokens trueTokens(Tokens masked) {
    IntList starts = new IntList(masked.count());
    IntList ends = new IntList(masked.count());
    for (int token = 0; token < masked.count(); token++) {
      starts.add(trueOffset(masked.start(token)));
      ends.add(trueOffset(masked.end(token)));
    }
    return Tokens.of(original.bytes(), starts, ends);
  }
}
