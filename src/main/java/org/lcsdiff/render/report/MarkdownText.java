package org.lcsdiff.render.report;

import org.lcsdiff.render.screen.Glyphs;

/** Puts names and lines into Markdown as code, in which nothing is markup, a link or a mention. */
final class MarkdownText {
  private static final int LONGEST_NAME = 300;

  private MarkdownText() {}

  /** With stand-ins, and without the middle of a very long one. */
  static String name(String words) {
    String visible = Glyphs.visible(words);
    return visible.codePointCount(0, visible.length()) <= LONGEST_NAME
        ? visible
        : visible.substring(0, visible.offsetByCodePoints(0, LONGEST_NAME / 2))
            + "…"
            + visible.substring(visible.offsetByCodePoints(visible.length(), -LONGEST_NAME / 2));
  }

  static String cell(String name) {
    // Readers of tables disagree on a bar that follows a backslash of its own.
    return code(name.replace("\\|", "\\<U+007C>").replace("|", "\\|"));
  }

  static String code(String name) {
    String ticks = ticksBeyond(name, 1);
    return ticks + " " + name + " " + ticks;
  }

  static String collapsed(String name, String lines) {
    StringBuilder summary = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      summary.append(
          "&<>\"@`#*_[]:\\|~$".indexOf(next) >= 0 ? "&#" + (int) next + ";" : String.valueOf(next));
    }
    String fence = ticksBeyond(lines, 3);
    return "\n<details><summary><code>"
        + summary
        + "</code></summary>\n\n"
        + fence
        + "diff\n"
        + lines
        + fence
        + "\n\n</details>\n";
  }

  /** More backticks in a row than the text has. */
  private static String ticksBeyond(String text, int fewest) {
    int count = fewest;
    for (int at = 0, run = 0; at < text.length(); at++) {
      run = text.charAt(at) == '`' ? run + 1 : 0;
      count = Math.max(count, run + 1);
    }
    return "`".repeat(count);
  }
}
