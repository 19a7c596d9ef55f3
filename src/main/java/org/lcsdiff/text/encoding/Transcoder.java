package org.lcsdiff.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/**
 * Turns a file into decoded text (see {@link Utf8}). Different bytes give different text, so that
 * decoding hides no change. The exceptions are the shift sequences of ISO-2022 and the like, and
 * EBCDIC's two line feeds.
 */
final class Transcoder {
  private static final int CHARS_PER_CHUNK = 8192;

  private final byte[] bytes;
  private final ByteList text;

  private Transcoder(byte[] bytes) {
    this.bytes = bytes;
    text = new ByteList(bytes.length);
  }

  static byte[] decode(Text raw, Encoding encoding) {
    byte[] bytes = raw.bytes();
    if (encoding.charset().equals(UTF_8)) {
      return raw.isAscii() ? bytes : Utf8.spellOutStrays(bytes, encoding.markLength());
    }
    Transcoder transcoder = new Transcoder(bytes);
    transcoder.decodeAll(encoding);
    return transcoder.text.toArray();
  }

  private void decodeAll(Encoding encoding) {
    Charset charset = encoding.charset();
    // A few charsets have two byte sequences for one character, which encoding it again reveals.
    // That check does not work for charsets with shift states.
    boolean checksRoundTrip = !encoding.isWide() && charset.canEncode() && !hasShiftStates(charset);
    CharsetDecoder decoder = charset.newDecoder();
    int start = encoding.markLength();
    ByteBuffer input = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer chars = CharBuffer.allocate(CHARS_PER_CHUNK);
    while (input.hasRemaining()) {
      int from = input.position();
      CoderResult result = decoder.decode(input, chars.clear(), true);
      String decoded = chars.flip().toString();
      if (!checksRoundTrip || encodesBackTo(decoded, charset, from, input.position())) {
        text.addChars(decoded);
      } else {
        addOneByOne(charset, from, input.position());
      }
      if (result.isError()) {
        // Only the first unit is at fault: what follows may be a line feed or a letter.
        int unit = !encoding.isWide() ? 1 : encoding.name().contains("16") ? 2 : 4;
        int end = input.position() + Math.min(unit, input.remaining());
        addStrays(input.position(), end);
        input.position(end);
      }
    }
  }

  /** Such a charset shifts once for a whole run, so two characters take less than twice one. */
  private static boolean hasShiftStates(Charset charset) {
    return charset.canEncode() && "ああ".getBytes(charset).length != 2 * "あ".getBytes(charset).length;
  }

  private boolean encodesBackTo(String decoded, Charset charset, int from, int to) {
    byte[] encoded = decoded.getBytes(charset);
    return Arrays.equals(encoded, 0, encoded.length, bytes, from, to);
  }

  /**
   * Decodes a character at a time. One that would not encode back to the same bytes is kept as
   * strays, so that it differs from the usual form of that character.
   */
  private void addOneByOne(Charset charset, int from, int to) {
    for (int at = from, end; at < to; at = end) {
      String decoded;
      end = at;
      do {
        decoded = new String(bytes, at, ++end - at, charset);
      } while (decoded.contains("\uFFFD") && end < to && end - at < 4);
      // EBCDIC has two line feeds, and either must end its line.
      if (encodesBackTo(decoded, charset, at, end) || decoded.equals("\n")) {
        text.addChars(decoded);
      } else {
        addStrays(at, end);
      }
    }
  }

  private void addStrays(int from, int to) {
    for (int at = from; at < to; at++) {
      text.addCodePoint(Utf8.stray(bytes[at]));
    }
  }
}
