package org.lcsdiff.render.screen;

import org.lcsdiff.text.Characters;

/**
 * Tells the joiners and variation selectors that are ordinary spelling, as in Persian, the Indic
 * scripts and emoji, from those that have no business where they stand, as between ASCII letters.
 */
final class JoinerRules {
  static final int JOINER = 0x200D;
  static final int TEXT_STYLE = 0xFE0E;
  static final int EMOJI_STYLE = 0xFE0F;
  private static final int NON_JOINER = 0x200C;
  private static final int GRAPHEME_JOINER = 0x034F;
  private static final int MONGOLIAN_VOWEL_SEPARATOR = 0x180E;
  private static final int KEYCAP = 0x20E3;

  private JoinerRules() {}

  /** Whether the joiner or selector belongs between these two characters. */
  static boolean belongs(int previous, int joiner, int following) {
    if (Characters.isJoiner(previous)) {
      // A run of them could spell a hidden message. Only emoji, such as the rainbow flag, need two.
      return previous == EMOJI_STYLE && joiner == JOINER && Characters.isPictograph(following);
    }
    return switch (joiner) {
      case JOINER ->
          isShaped(previous)
              || (Characters.isPictograph(previous) && Characters.isPictograph(following));
      case NON_JOINER -> keepsApart(previous, following);
      case GRAPHEME_JOINER -> isShaped(previous) && Characters.isMark(following);
      case MONGOLIAN_VOWEL_SEPARATOR -> isShaped(previous) && isShaped(following);
      case TEXT_STYLE, EMOJI_STYLE ->
          Characters.isPictograph(previous)
              || (following == KEYCAP && "0123456789#*".indexOf(previous) >= 0);
      default ->
          Character.isIdeographic(previous) || (joiner < TEXT_STYLE && hasVariants(previous));
    };
  }

  /**
   * Whether a non-joiner is ordinary spelling here: within a word, after a virama, or before a
   * Persian suffix on a foreign word.
   */
  private static boolean keepsApart(int previous, int following) {
    return isShaped(previous)
        ? Characters.isMark(previous) || isShaped(following) || Character.isDigit(following)
        : Character.isLetterOrDigit(previous) && isShaped(following);
  }

  /**
   * Whether it is a letter or mark of a script whose letters change shape with their neighbours.
   */
  private static boolean isShaped(int codePoint) {
    boolean inRange =
        (codePoint >= 0x0590 && codePoint <= 0x109F) // Hebrew, Arabic and Indic to Myanmar
            || (codePoint >= 0x1700 && codePoint <= 0x1C4F) // Tagalog, Khmer, Mongolian to Lepcha
            || (codePoint >= 0xA800 && codePoint <= 0xAAFF) // Syloti Nagri to Meetei Mayek
            || (codePoint >= 0xFB1D && codePoint <= 0xFDFF) // presentation forms
            || (codePoint >= 0xFE70 && codePoint <= 0xFEFC)
            || (codePoint >= 0x10AC0 && codePoint <= 0x11FFF) // Manichaean to the Brahmic scripts
            || (codePoint >= 0x1E900 && codePoint <= 0x1E95F); // Adlam
    return inRange && (Character.isLetter(codePoint) || Characters.isMark(codePoint));
  }

  /** Unicode defines variants of mathematical signs, CJK punctuation and some shaped letters. */
  private static boolean hasVariants(int codePoint) {
    return isShaped(codePoint)
        || (codePoint >= 0x2100 && codePoint <= 0x2AFF)
        || (codePoint >= 0x3001 && codePoint <= 0x3002)
        || (codePoint >= 0xFF01 && codePoint <= 0xFF1F)
        || (codePoint >= 0x1D49C && codePoint <= 0x1D4B5);
  }
}
