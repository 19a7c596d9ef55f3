package org.lcsdiff.render.printed;

import java.util.Arrays;
import org.lcsdiff.interlude.ColourCodes;
import org.lcsdiff.interlude.Interlude;
import org.lcsdiff.interlude.LogGraph;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.Painter;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.text.Utf8;

/** Passes on what is not a diff, with its colours. Any other escape becomes a stand-in. */
final class InterludeWriter {
  /** Grep follows each colour with this, to paint the rest of the row. */
  private static final byte[] ERASE_TO_END = {0x1B, '[', 'K'};

  private final Painter painter;
  private boolean hasWritten;

  InterludeWriter(Painter painter) {
    this.painter = painter;
  }

  /**
   * Writes the interlude. A commit gets a ruled line above it, unless it is the first thing
   * written.
   */
  void write(Interlude interlude) {
    ScreenSettings screen = painter.screen;
    if (interlude.startsCommit() && hasWritten && screen.forPeople()) {
      byte[] lanes = LogGraph.lanesAbove(interlude.bytes());
      verbatim(lanes);
      painter
          .style(painter.theme.commit())
          .repeat(
              Utf8.toRaw(screen.unicode() ? "═" : "#"),
              Math.max(0, screen.width() - LogGraph.width(lanes)));
      painter.endLine();
    }
    hasWritten = true;
    verbatim(interlude.bytes());
  }

  void verbatim(byte[] bytes) {
    int kept = 0;
    boolean isColoured = false;
    for (int at = 0; at < bytes.length; ) {
      int codeEnd = ColourCodes.endOfCode(bytes, at, bytes.length);
      if (codeEnd > at && ColourCodes.onlyColours(bytes, at, codeEnd)) {
        isColoured = !ColourCodes.endsColour(bytes, at, codeEnd);
        int eraseEnd = Math.min(bytes.length, codeEnd + ERASE_TO_END.length);
        at =
            Arrays.equals(bytes, codeEnd, eraseEnd, ERASE_TO_END, 0, ERASE_TO_END.length)
                ? eraseEnd
                : codeEnd;
      } else if (isPlain(bytes, at)) {
        at++;
      } else {
        painter.out.put(bytes, kept, at);
        at = putWithStandIns(bytes, at);
        kept = at;
      }
    }
    painter.out.put(bytes, kept, bytes.length);
    if (isColoured) {
      painter.reset();
    }
  }

  private boolean isPlain(byte[] bytes, int at) {
    byte value = bytes[at];
    if (value == '\r') {
      return !painter.screen.forPeople() || (at + 1 < bytes.length && bytes[at + 1] == '\n');
    }
    return (value >= ' ' && value < 0x7F)
        || value == '\n'
        || value == '\t'
        || (!painter.screen.forPeople() && (value < 0 || value == '\f'));
  }

  /** Writes one control character, or a run of bytes beyond ASCII. Returns where that ends. */
  private int putWithStandIns(byte[] bytes, int from) {
    int to = from + 1;
    while (bytes[from] < 0 && to < bytes.length && bytes[to] < 0) {
      to++;
    }
    // A mark belongs to the letter before it, and would get a stand-in if it were looked at alone.
    boolean followsLetter =
        bytes[from] < 0 && from > 0 && bytes[from - 1] > ' ' && bytes[from - 1] < 0x7F;
    String text = Utf8.fromRaw(Arrays.copyOfRange(bytes, followsLetter ? from - 1 : from, to));
    painter.out.put(Glyphs.visible(text).substring(followsLetter ? 1 : 0));
    return to;
  }
}
