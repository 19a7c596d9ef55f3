package org.lcsdiff.render.screen;

import org.jline.utils.WCWidth;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;

/** Clusters of characters that a terminal draws as one. Loaded only for text beyond ASCII. */
final class ClusterWidths {
  private static final int JOINER = 0x200D;
  private static final int EMOJI_STYLE = 0xFE0F;
  private static final int BLACK_FLAG = 0x1F3F4;

  private ClusterWidths() {}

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
          isVariationSelector(codePoint)
              || codePoint == 0x034F // the grapheme joiner, and then the Hangul fillers
              || codePoint == 0x115F
              || codePoint == 0x1160
              || codePoint == 0x3164
              || codePoint == 0xFFA0;
    };
  }

  private static boolean isVariationSelector(int codePoint) {
    return codePoint >> 4 == 0xFE0 || (codePoint >= 0xE0100 && codePoint <= 0xE01EF);
  }

  /** Where the cluster that starts with a visible character ends. */
  static int clusterEnd(byte[] bytes, int start, int limit) {
    int base = Utf8.codePointAt(bytes, start);
    int end = Utf8.next(bytes, start);
    for (int previous = base, count = 0; end < limit && bytes[end] < 0; count++) {
      int codePoint = Utf8.codePointAt(bytes, end);
      int after = Utf8.next(bytes, end);
      int following = after < limit ? Utf8.codePointAt(bytes, after) : 0;
      boolean joins;
      if (codePoint == JOINER) {
        joins = isPictograph(base) && isPictograph(following);
      } else if (isVariationSelector(codePoint)) {
        joins = !isVariationSelector(previous) && takesVariation(previous, codePoint, following);
      } else if (base == BLACK_FLAG && codePoint >= 0xE0030 && codePoint <= 0xE007F) {
        joins = count < 7; // The tags that spell a region's flag.
      } else {
        joins =
            previous == JOINER
                || (isPictograph(previous) && codePoint >= 0x1F3FB && codePoint <= 0x1F3FF)
                || (count == 0 && isFlagLetter(base) && isFlagLetter(codePoint))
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

  private static boolean takesVariation(int base, int selector, int following) {
    return selector == EMOJI_STYLE
        ? isPictograph(base) || following == 0x20E3
        : Character.isIdeographic(base);
  }

  private static boolean isPictograph(int codePoint) {
    return (codePoint >= 0x1F000 && codePoint <= 0x1FAFF)
        || (codePoint >= 0x2190 && codePoint <= 0x2BFF)
        || codePoint == 0x203C
        || codePoint == 0x2049
        || (codePoint > 0x80 && Character.getType(codePoint) == Character.OTHER_SYMBOL);
  }

  private static boolean isFlagLetter(int codePoint) {
    return codePoint >= 0x1F1E6 && codePoint <= 0x1F1FF;
  }

  /** The columns that a cluster takes. */
  static int of(byte[] bytes, int start, int end) {
    int base = Utf8.codePointAt(bytes, start);
    int width = 0;
    for (int at = start; at < end; at = Utf8.next(bytes, at)) {
      int codePoint = Utf8.codePointAt(bytes, at);
      if (codePoint == EMOJI_STYLE || (at > start && isPictograph(base) && codePoint >= JOINER)) {
        return 2;
      }
      width += isFlagLetter(codePoint) ? 1 : Math.max(0, WCWidth.wcwidth(codePoint));
    }
    return width;
  }
}
