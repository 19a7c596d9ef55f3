package org.lcsdiff.patch;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.ByteList;

/** Cuts bytes that arrive in pieces into lines. */
final class LineCutter {
  private final int longest;

  /** The start of a line that an earlier piece left unfinished. */
  private ByteList unfinished = new ByteList(0);

  private byte[] piece = {};
  private int at;
  private int end;

  /** A line of more bytes than {@code longest} is given out in parts. */
  LineCutter(int longest) {
    this.longest = longest;
  }

  void feed(byte[] bytes, int count) {
    piece = bytes;
    at = 0;
    end = count;
  }

  /** Null if the piece has no more whole lines. */
  @Nullable PatchLine next() {
    int from = at;
    int lineFeed = lineFeed(piece, from, end);
    at = Math.min(end, lineFeed + 1);
    if (lineFeed < end && unfinished.size() == 0) {
      return new PatchLine(piece, from, at);
    }
    unfinished.add(piece, from, at);
    return lineFeed < end || unfinished.size() > longest ? rest() : null;
  }

  private static int lineFeed(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && bytes[at] != '\n') {
      at++;
    }
    return at;
  }

  /** Takes out the unfinished line, if there is one. */
  @Nullable PatchLine rest() {
    ByteList line = unfinished;
    unfinished = new ByteList(0);
    return line.size() == 0 ? null : new PatchLine(line.array(), 0, line.size());
  }
}
