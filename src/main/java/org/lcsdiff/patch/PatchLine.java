package org.lcsdiff.patch;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.interlude.ColourCodes;
import org.lcsdiff.interlude.LogGraph;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.Utf8;

/** One line of a patch as it came, with its line feed. Its bytes are only lent: copy to keep. */
final class PatchLine {
  final byte[] bytes;
  final int from;
  final int to;

  PatchLine(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.from = from;
    this.to = to;
  }

  /** The line without colours and without its ending. */
  String text() {
    byte[] plain = ColourCodes.removeAll(bytes, from, to);
    int end = plain.length - (plain.length > 0 && plain[plain.length - 1] == '\n' ? 1 : 0);
    end -= end > 0 && plain[end - 1] == '\r' ? 1 : 0;
    return Utf8.fromRaw(Arrays.copyOf(plain, end));
  }

  boolean endsInCrlf() {
    return to - from >= 2 && bytes[to - 1] == '\n' && bytes[to - 2] == '\r';
  }

  /** The rest of the line after a margin of so many columns, or null if it has no such margin. */
  @Nullable PatchLine afterGraph(int width) {
    int at = from;
    for (int columns = 0; columns < width; ) {
      int codeEnd = ColourCodes.endOfCode(bytes, at, to);
      if (codeEnd > at) {
        at = codeEnd;
        continue;
      }
      // Every box-drawing character has three bytes.
      int end = at + (at < to && bytes[at] < 0 ? 3 : 1);
      if (end > to || !LogGraph.isMargin(Utf8.codePointAt(bytes, at))) {
        return null;
      }
      at = end;
      columns++;
    }
    return at == from ? this : new PatchLine(bytes, at, to);
  }

  void addTo(ByteList list) {
    list.add(bytes, from, to);
  }

  WriterColours colours() {
    return WriterColours.of(bytes, from, to);
  }

  /** The sign of a line in a normal or a context diff, where a blank follows it; or 0. */
  char spacedSign() {
    String text = text();
    boolean isSpaced = text.length() < 2 || Characters.isBlank(text.charAt(1));
    return text.isEmpty() ? ' ' : isSpaced ? text.charAt(0) : 0;
  }

  /** A copy with a unified diff's sign in place of its {@linkplain #spacedSign own}. */
  PatchLine withSign(char sign) {
    int signAt = from;
    for (int end; (end = ColourCodes.endOfCode(bytes, signAt, to)) > signAt; ) {
      signAt = end;
    }
    int textAt = signAt < to && bytes[signAt] >= ' ' ? signAt + 1 : signAt;
    textAt += textAt < to && (bytes[textAt] == ' ' || bytes[textAt] == '\t') ? 1 : 0;
    ByteList line = new ByteList(to - from + 1);
    line.add(bytes, from, signAt);
    line.add(sign);
    line.add(bytes, textAt, to);
    return new PatchLine(line.array(), 0, line.size());
  }

  PatchLine copy() {
    return new PatchLine(Arrays.copyOfRange(bytes, from, to), 0, to - from);
  }
}
