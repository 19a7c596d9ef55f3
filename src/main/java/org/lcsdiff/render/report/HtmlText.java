package org.lcsdiff.render.report;

import java.util.List;
import org.lcsdiff.render.Sink;
import org.lcsdiff.render.screen.Glyphs;
import org.lcsdiff.render.screen.ScreenSettings;
import org.lcsdiff.view.ShownLine;

/** Writes a line of a file, a name or a message as text of the page, and never as markup. */
final class HtmlText {
  /**
   * The element for each {@link TokenKind}. They are chosen for their short names: a page has
   * hundreds of thousands, and a span with a class is three times as long.
   */
  private static final List<String> SYNTAX = List.of("", "b", "em", "var", "q", "dfn", "i");

  private static final String PLAIN = "";
  private static final String CHANGED = "mark";

  /**
   * A browser wraps code only at spaces. After this many columns without one, a break point is
   * added.
   */
  private static final int LONGEST_UNBROKEN = 16;

  private final Sink out;
  private final ShownLine line;
  private final byte[] bytes;
  private String element = PLAIN;

  private HtmlText(Sink out, ShownLine line) {
    this.out = out;
    this.line = line;
    bytes = line.text().bytes();
  }

  /** For a title or an attribute, where no element may stand. */
  static String escaped(String words) {
    return Glyphs.visible(words)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A name, or one line of a message. */
  static Sink words(Sink out, String words) {
    ShownLine line = ShownLine.of(words);
    new HtmlText(out, line).write(ScreenSettings.RAW, RightToLeft.phrases(line), false);
    return out;
  }

  /** A line of a file. Returns its width in columns. */
  static long line(Sink out, ShownLine line, ScreenSettings screen, boolean startsAtRight) {
    int[] phrases = startsAtRight ? new int[0] : RightToLeft.phrases(line);
    return new HtmlText(out, line).write(screen, phrases, true);
  }

  private long write(ScreenSettings screen, int[] phrases, boolean addsBreaks) {
    Glyphs glyphs = new Glyphs(line, screen);
    int edges = 0;
    long lastBreak = 0;
    while (glyphs.next()) {
      for (; edges < phrases.length && phrases[edges] <= glyphs.start; edges++) {
        // A phrase that was folded away whole needs no element.
        if (edges % 2 == 0 && phrases[edges + 1] <= glyphs.start) {
          edges++;
        } else {
          enter(PLAIN);
          out.put(edges % 2 == 0 ? "<bdi>" : "</bdi>");
        }
      }
      enter(elementOf(glyphs));
      put(glyphs);
      if (glyphs.isSpace()) {
        lastBreak = glyphs.column;
      } else if (addsBreaks && glyphs.column - lastBreak >= LONGEST_UNBROKEN && endsWord(glyphs)) {
        out.put("<wbr>");
        lastBreak = glyphs.column;
      }
    }
    enter(PLAIN);
    if (edges % 2 == 1) {
      out.put("</bdi>");
    }
    return glyphs.column;
  }

  private boolean endsWord(Glyphs glyphs) {
    return glyphs.endsInBreak() && bytes[glyphs.end - 1] != '_';
  }

  private String elementOf(Glyphs glyphs) {
    byte[] kinds = line.kinds();
    if (glyphs.highlighted) {
      return CHANGED;
    } else if (kinds == null || glyphs.isFold) {
      return PLAIN;
    }
    // A space has no colour, so it neither opens an element nor ends one.
    return glyphs.isSpace() && !element.equals(CHANGED)
        ? element
        : SYNTAX.get(kinds[glyphs.start - line.from()]);
  }

  private void enter(String next) {
    if (!next.equals(element)) {
      if (!element.isEmpty()) {
        out.put('<').put('/').put(element).put('>');
      }
      if (!next.isEmpty()) {
        out.put('<').put(next).put('>');
      }
      element = next;
    }
  }

  private void put(Glyphs glyphs) {
    byte first = bytes[glyphs.start];
    String standIn = glyphs.standIn;
    if (standIn != null && glyphs.isFold) {
      out.put("<small>").put(standIn).put("</small>");
    } else if (standIn != null && glyphs.isSpace()) {
      // White space stays what it is, to be copied, and the style sheet draws it.
      out.put(glyphs.isTab() ? "<u class=\"tab\">\t</u>" : "<u> </u>");
    } else if (standIn != null) {
      out.put("<kbd>").put(escaped(standIn)).put("</kbd>");
    } else if (first == '<' || first == '>' || first == '&') {
      out.put(first == '&' ? "&amp;" : first == '<' ? "&lt;" : "&gt;");
      out.put(bytes, glyphs.start + 1, glyphs.end);
    } else if (glyphs.end == glyphs.start + 1) {
      out.put(first);
    } else {
      out.put(bytes, glyphs.start, glyphs.end);
    }
  }
}
