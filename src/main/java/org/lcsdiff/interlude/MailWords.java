package org.lcsdiff.interlude;

import java.nio.charset.Charset;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcsdiff.support.ByteList;

/** Reads the encoded words of RFC 2047, in which a mail's header spells all that is not ASCII. */
final class MailWords {
  /** The space between two encoded words only separates them. */
  private static final Pattern WORD =
      Pattern.compile("=\\?([\\w-]++)\\?([qQbB])\\?([!->@-~]*+)\\?=(\\s++(?==\\?))?");

  private MailWords() {}

  /** A word that is damaged, or in an unknown encoding, stays as it is. */
  static String decoded(String field) {
    return field.contains("=?")
        ? WORD.matcher(field).replaceAll(word -> Matcher.quoteReplacement(text(word)))
        : field;
  }

  private static String text(MatchResult word) {
    try {
      byte[] bytes =
          word.group(2).equalsIgnoreCase("b")
              ? Base64.getDecoder().decode(word.group(3))
              : unquoted(word.group(3));
      return new String(bytes, Charset.forName(word.group(1)));
    } catch (IllegalArgumentException | IndexOutOfBoundsException damaged) {
      return word.group();
    }
  }

  private static byte[] unquoted(String quoted) {
    ByteList bytes = new ByteList(quoted.length());
    for (int at = 0; at < quoted.length(); ) {
      char next = quoted.charAt(at);
      bytes.add(
          next == '=' ? HexFormat.fromHexDigits(quoted, at + 1, at + 3) : next == '_' ? ' ' : next);
      at += next == '=' ? 3 : 1;
    }
    return bytes.toArray();
  }
}
