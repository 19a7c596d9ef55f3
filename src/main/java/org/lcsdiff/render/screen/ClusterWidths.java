package org.lcsdiff.render.screen;

import org.jline.utils.WCWidth;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;
import org.lcsdiff.view.marks.Spans;

/** Clusters of characters that a terminal draws as one. Loaded only for text beyond ASCII. */
final class ClusterWidths {

  private static final int BLACK_FLAG = 0x1F3F4;

  /**
   * A cache of {@link #ofPlain} for 16-bit code points. It holds the width plus 1, or 0 if that is
   * not known yet.
   */
  private static final byte[] PLAIN_WIDTHS = new byte[1 << 16];

  private ClusterWidths() {}

  /** The columns of a character that is visible and joins nothing before it, and otherwise 0. */
  static int ofPlain(int codePoint) {
    if (codePoint >= PLAIN_WIDTHS.length) {
      return 0;
    } else if (codePoint == '→' || codePoint == '·' || (codePoint >= '─' && codePoint <= '╿')) {
      // Headers and rules have these, and should not wait for the tables of widths to load.
      return 1;
    }
    // Threads that race here store the same value.
    if (PLAIN_WIDTHS[codePoint] == 0) {
      boolean isPlain =
          !isInvisible(codePoint)
              && !Characters.isMark(codePoint)
              && !Characters.isSpace(codePoint);
      PLAIN_WIDTHS[codePoint] =
          (byte) (1 + (isPlain ? Math.max(0, WCWidth.wcwidth(codePoint)) : 0));
    }
    return PLAIN_WIDTHS[codePoint] - 1;
  }

  /** Whether the character draws nothing of its own, or acts on the text around it. */
  static boolean isInvisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default ->
          Characters.isJoiner(codePoint)
              || codePoint == 0x115F // the Hangul fillers
              || codePoint == 0x1160
              || codePoint == 0x3164
              || codePoint == 0xFFA0;
    };
  }

  /**
   * Where the cluster that starts with a visible character ends. It stops short of a joiner that
   * changed or is out of place, which then gets a stand-in.
   */
  static int clusterEnd(byte[] bytes, int start, int limit, Spans spans) {
    int base = Utf8.codePointAt(bytes, start);
    int end = Utf8.next(bytes, start);
    for (int previous = base, count = 0; end < limit && bytes[end] < 0; count++) {
      int codePoint = Utf8.codePointAt(bytes, end);
      int after = Utf8.next(bytes, end);
      boolean joins;
      if (Characters.isJoiner(codePoint)) {
        int following = after < bytes.length ? Utf8.codePointAt(bytes, after) : 0;
        joins = JoinerRules.belongs(previous, codePoint, following) && !spans.isChangedJoiner(end);
      } else if (base == BLACK_FLAG && codePoint >= 0xE0030 && codePoint <= 0xE007F) {
        joins = count < 7; // The tags that spell a region's flag.
      } else {
        joins =
            (previous == JoinerRules.JOINER
                    && Characters.isPictograph(base)
                    && Characters.isPictograph(codePoint))
                || (Characters.isPictograph(previous)
                    && codePoint >= 0x1F3FB
                    && codePoint <= 0x1F3FF)
                || (count == 0
                    && Characters.isFlagLetter(base)
                    && Characters.isFlagLetter(codePoint))
                || (!isInvisible(codePoint)
                    && (Characters.isMark(codePoint) || WCWidth.wcwidth(codePoint) == 0));
      }
      if (!joins) {
        break;
      }
      previous = codePoint;
      end = after;
    }
    return end;
  }

  /** The columns that a cluster takes. */
  static int of(byte[] bytes, int start, int end) {
    int base = Utf8.codePointAt(bytes, start);
    int width = 0;
    for (int at = start; at < end; at = Utf8.next(bytes, at)) {
      int codePoint = Utf8.codePointAt(bytes, at);
      boolean extendsEmoji =
          at > start
              && Characters.isPictograph(base)
              && codePoint >= JoinerRules.JOINER
              && !Characters.isVariationSelector(codePoint);
      if (codePoint == JoinerRules.EMOJI_STYLE || extendsEmoji) {
        return 2;
      }
      if (!Characters.isJoiner(codePoint)) {
        width += Characters.isFlagLetter(codePoint) ? 1 : Math.max(0, WCWidth.wcwidth(codePoint));
      }
    }
    return width;
  }
}
