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
 * Turns a file into decoded text (see {@link Utf8}). Different bytes give different text, but for
 * shift sequences and line feeds.
 */
final class Transcoder {
  private static final int CHUNK = 8192;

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
    // A few charsets spell one character in two ways. Those with shift states cannot be checked.
    boolean checks = !encoding.isWide() && charset.canEncode() && !hasShiftStates(charset);
    CharsetDecoder decoder = charset.newDecoder();
    int start = encoding.markLength();
    ByteBuffer input = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer chars = CharBuffer.allocate(CHUNK);
    while (input.hasRemaining()) {
      int from = input.position();
      CoderResult result = decoder.decode(input, chars.clear(), true);
      String decoded = chars.flip().toString();
      if (!checks || spells(decoded, charset, from, input.position())) {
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

  private static boolean hasShiftStates(Charset charset) {
    return charset.canEncode() && "ああ".getBytes(charset).length != 2 * "あ".getBytes(charset).length;
  }

  private boolean spells(String decoded, Charset charset, int from, int to) {
    byte[] encoded = decoded.getBytes(charset);
    return Arrays.equals(encoded, 0, encoded.length, bytes, from, to);
  }

  /** Keeps as strays the characters that are not spelled in their usual way. */
  private void addOneByOne(Charset charset, int from, int to) {
    for (int at = from, end; at < to; at = end) {
      String decoded;
      end = at;
      do {
        decoded = new String(bytes, at, ++end - at, charset);
      } while (decoded.contains("\uFFFD") && end < to && end - at < 4);
      // EBCDIC has two line feeds, and either must end its line.
      if (spells(decoded, charset, at, end) || decoded.equals("\n")) {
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
