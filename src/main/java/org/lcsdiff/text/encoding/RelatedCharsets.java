package org.lcsdiff.text.encoding;

import static java.nio.charset.CodingErrorAction.REPLACE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lcsdiff.text.NormalFormC;
import org.lcsdiff.text.Text;

/**
 * Chooses among charsets that agree on nearly all bytes, such as EUC-KR and its superset CP949.
 * Statistics cannot tell those apart, but a single character can.
 */
final class RelatedCharsets {
  private static final List<List<String>> FAMILIES =
      List.of(
          List.of("EUC-KR", "x-windows-949"),
          List.of("Shift_JIS", "windows-31j"),
          List.of("EUC-JP", "x-eucJP-Open"),
          List.of("Big5", "x-windows-950", "Big5-HKSCS"),
          List.of("GB18030", "x-mswin-936"),
          List.of("TIS-620", "x-windows-874"),
          List.of("ISO-8859-7", "windows-1253"),
          List.of("ISO-8859-8", "windows-1255"),
          List.of("windows-1250", "ISO-8859-2"),
          List.of("windows-1257", "ISO-8859-13"),
          List.of("KOI8-R", "KOI8-U"));

  private static final int CHARS_PER_CHUNK = 8192;

  private RelatedCharsets() {}

  /** The members of a charset's family that this Java supports, the charset itself first. */
  static List<Charset> familyOf(Charset charset) {
    List<Charset> members = new ArrayList<>(List.of(charset));
    for (List<String> family : FAMILIES) {
      for (String name : family.contains(charset.name()) ? family : List.<String>of()) {
        if (!name.equals(charset.name()) && Charset.isSupported(name)) {
          members.add(Charset.forName(name));
        }
      }
    }
    return members;
  }

  /**
   * The guess, or a relative that fits better. The files are read to their ends, since the one
   * character that tells may be anywhere.
   *
   * @param sample a part of the legacy files
   * @param decodedFiles the text of the comparison's other files
   */
  static Charset bestFit(
      Charset guess, List<byte[]> legacyFiles, byte[] sample, List<byte[]> decodedFiles) {
    List<Charset> family = familyOf(guess);
    if (family.size() == 1) {
      return guess;
    }
    List<byte[]> composed = new ArrayList<>(decodedFiles);
    for (byte[] file : decodedFiles) {
      byte[] other = NormalFormC.composed(new Text(file));
      if (other != file) {
        composed.add(other);
      }
    }
    int[] known = characterCounts(composed, UTF_8);
    Charset best = guess;
    long[] fewest = {Long.MAX_VALUE};
    for (Charset member : family) {
      int[] counts = characterCounts(legacyFiles, member);
      long[] flaws = {faults(counts), unknownCharacters(counts, known), oddities(sample, member)};
      if (Arrays.compare(flaws, fewest) < 0) {
        best = member;
        fewest = flaws;
      }
    }
    return best;
  }

  /** How often each UTF-16 unit occurs in the files, with U+FFFD for what cannot be decoded. */
  private static int[] characterCounts(List<byte[]> files, Charset charset) {
    int[] counts = new int[Character.MAX_VALUE + 1];
    CharBuffer chunk = CharBuffer.allocate(CHARS_PER_CHUNK);
    for (byte[] file : files) {
      CharsetDecoder decoder =
          charset.newDecoder().onMalformedInput(REPLACE).onUnmappableCharacter(REPLACE);
      for (ByteBuffer input = ByteBuffer.wrap(file); input.hasRemaining(); ) {
        decoder.decode(input, chunk.clear(), true);
        count(chunk.array(), chunk.position(), counts);
      }
    }
    return counts;
  }

  private static void count(char[] units, int length, int[] counts) {
    for (int i = 0; i < length; i++) {
      counts[units[i]]++;
    }
  }

  /** How many characters no text has: undecodable bytes, C1 controls and private ones. */
  private static long faults(int[] counts) {
    long faults = counts[0xFFFD];
    for (int unit = 0x80; unit < 0xA0; unit++) {
      faults += counts[unit];
    }
    for (int unit = 0xE000; unit <= 0xF8FF; unit++) {
      faults += counts[unit];
    }
    return faults;
  }

  /** How many characters beyond ASCII these counts have and the known ones lack. */
  private static long unknownCharacters(int[] counts, int[] known) {
    long unknownCharacters = 0;
    for (int unit = 0x80; unit < counts.length; unit++) {
      unknownCharacters += known[unit] == 0 ? counts[unit] : 0;
    }
    return unknownCharacters;
  }

  /**
   * How many characters stand where spelling has none like them, as in {@code c½ur}, {@code ¶λλος}
   * and {@code σΆ}. The sign {@code ¤} always counts, since later charsets put the euro there.
   */
  static int oddities(byte[] sample, Charset charset) {
    String text = " " + new String(sample, charset) + " ";
    int count = 0;
    for (int i = 1; i + 1 < text.length(); i++) {
      if (text.charAt(i) >= 0x80 && isOdd(text.charAt(i - 1), text.charAt(i), text.charAt(i + 1))) {
        count++;
      }
    }
    return count;
  }

  private static boolean isOdd(char before, char character, char after) {
    if (Character.isLetter(character)) {
      return Character.isUpperCase(character) && Character.isLowerCase(before);
    }
    if (character == '’') {
      return !Character.isLetter(before) && Character.isLetter(after);
    }
    int type = Character.getType(character);
    boolean isSign =
        character == '¶'
            || type == Character.OTHER_NUMBER
            || (type >= Character.MATH_SYMBOL && type <= Character.OTHER_SYMBOL);
    return character == '¤'
        || (isSign
            && Character.isLowerCase(after)
            && (after >= 0x80 || Character.isLetter(before)));
  }
}
