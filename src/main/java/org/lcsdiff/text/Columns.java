package org.lcsdiff.text;

import java.util.Arrays;

/**
 * Counts a line's columns as GNU diff does for {@code -E} and {@code -t}: a code point at a time,
 * by the widths of the C library. It has its own table of widths, since the library's jar must not
 * depend on JLine.
 */
public final class Columns {
  private Columns() {}

  /** The column after a code point that starts in this one. The first column is 0. */
  public static long after(long column, int codePoint, int tabSize) {
    return switch (codePoint) {
      case '\t' -> column + ofTab(column, tabSize);
      case '\b' -> Math.max(0, column - 1);
      case '\r' -> 0;
      default -> column + width(codePoint);
    };
  }

  /** The width of a tab that starts in this column. */
  public static int ofTab(long column, int tabSize) {
    return (int) (tabSize - column % tabSize);
  }

  /** The width of the spaces and tabs that [from, to) starts with. */
  public static long ofIndent(byte[] bytes, int from, int to, int tabSize) {
    long columns = 0;
    for (int at = from; at < to && (bytes[at] == ' ' || bytes[at] == '\t'); at++) {
      columns += bytes[at] == ' ' ? 1 : ofTab(columns, tabSize);
    }
    return columns;
  }

  private static int width(int codePoint) {
    if (codePoint < 0x300) {
      return Character.isISOControl(codePoint) ? 0 : 1;
    }
    if (takesNoRoom(codePoint)) {
      return 0;
    }
    int place = Arrays.binarySearch(Wide.RANGES, codePoint);
    boolean isWithinRange = place >= 0 || ~place % 2 == 1;
    return isWithinRange ? 2 : 1;
  }

  private static boolean takesNoRoom(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.FORMAT -> !isNumberSign(codePoint);
      // These vowels and final consonants join the Hangul syllable before them.
      default ->
          (codePoint >= 0x1160 && codePoint <= 0x11FF)
              || (codePoint >= 0xD7B0 && codePoint <= 0xD7FF);
    };
  }

  /** Arabic, Syriac and Kaithi signs that span the digits after them, and so can be seen. */
  private static boolean isNumberSign(int codePoint) {
    return switch (codePoint) {
      case 0x6DD, 0x70F, 0x890, 0x891, 0x8E2, 0x110BD, 0x110CD -> true;
      default -> codePoint >= 0x600 && codePoint <= 0x605;
    };
  }

  /** Loaded only for text beyond the Latin scripts. */
  private static final class Wide {
    /** The first and last code point of each range that takes two columns (Unicode's UAX 11). */
    static final int[] RANGES = {
      0x1100, 0x115F, 0x231A, 0x231B, 0x2329, 0x232A, 0x23E9, 0x23EC, 0x23F0, 0x23F0, 0x23F3,
      0x23F3, 0x25FD, 0x25FE, 0x2614, 0x2615, 0x2648, 0x2653, 0x267F, 0x267F, 0x2693, 0x2693,
      0x26A1, 0x26A1, 0x26AA, 0x26AB, 0x26BD, 0x26BE, 0x26C4, 0x26C5, 0x26CE, 0x26CE, 0x26D4,
      0x26D4, 0x26EA, 0x26EA, 0x26F2, 0x26F3, 0x26F5, 0x26F5, 0x26FA, 0x26FA, 0x26FD, 0x26FD,
      0x2705, 0x2705, 0x270A, 0x270B, 0x2728, 0x2728, 0x274C, 0x274C, 0x274E, 0x274E, 0x2753,
      0x2755, 0x2757, 0x2757, 0x2795, 0x2797, 0x27B0, 0x27B0, 0x27BF, 0x27BF, 0x2B1B, 0x2B1C,
      0x2B50, 0x2B50, 0x2B55, 0x2B55, 0x2E80, 0x303E, 0x3041, 0xA4C6, 0xA960, 0xA97C, 0xAC00,
      0xD7A3, 0xF900, 0xFAFF, 0xFE10, 0xFE6B, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x16FE0, 0x1B2FB,
      0x1F004, 0x1F004, 0x1F0CF, 0x1F0CF, 0x1F18E, 0x1F18E, 0x1F191, 0x1F19A, 0x1F200, 0x1F320,
      0x1F32D, 0x1F335, 0x1F337, 0x1F37C, 0x1F37E, 0x1F393, 0x1F3A0, 0x1F3CA, 0x1F3CF, 0x1F3D3,
      0x1F3E0, 0x1F3F0, 0x1F3F4, 0x1F3F4, 0x1F3F8, 0x1F43E, 0x1F440, 0x1F440, 0x1F442, 0x1F4FC,
      0x1F4FF, 0x1F53D, 0x1F54B, 0x1F54E, 0x1F550, 0x1F567, 0x1F57A, 0x1F57A, 0x1F595, 0x1F596,
      0x1F5A4, 0x1F5A4, 0x1F5FB, 0x1F64F, 0x1F680, 0x1F6C5, 0x1F6CC, 0x1F6CC, 0x1F6D0, 0x1F6D2,
      0x1F6D5, 0x1F6DF, 0x1F6EB, 0x1F6EC, 0x1F6F4, 0x1F6FC, 0x1F7E0, 0x1F7F0, 0x1F90C, 0x1F93A,
      0x1F93C, 0x1F945, 0x1F947, 0x1F9FF, 0x1FA70, 0x1FAFF, 0x20000, 0x3FFFD
    };
  }
}
