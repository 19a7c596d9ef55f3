package org.lcsdiff.cli;

import java.util.List;
import org.lcsdiff.testing.Screen;

/** Draws coloured output of one column a character, as a dark terminal would. */
final class Picture {
  private static final int CELL_WIDTH = 8;
  private static final int CELL_HEIGHT = 18;
  private static final int MARGIN = 12;
  private static final int OWN_INK = 0xDFE4EA;

  private Picture() {}

  static String of(String output) {
    List<String> lines = output.lines().toList();
    int columns = lines.stream().mapToInt(line -> Screen.plain(line).length()).max().orElse(0);
    StringBuilder svg = new StringBuilder();
    svg.append(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %s %s'"
                .formatted(
                    columns * CELL_WIDTH + 2 * MARGIN, lines.size() * CELL_HEIGHT + 2 * MARGIN))
        .append(" font-family='Menlo, Consolas, DejaVu Sans Mono, monospace' font-size='13.3'>\n")
        .append("<rect width='100%' height='100%' rx='6' fill='#14171c'/>\n");
    for (int row = 0; row < lines.size(); row++) {
      int x = MARGIN;
      for (Screen.Run run : Screen.runs(withoutNamedColours(lines.get(row)))) {
        draw(run, x, MARGIN + row * CELL_HEIGHT, svg);
        x += run.text().length() * CELL_WIDTH;
      }
    }
    return svg.append("</svg>\n").toString();
  }

  /** The reader has reverse video, and lights a match in the terminal's own black and yellow. */
  private static String withoutNamedColours(String line) {
    return line.replace("\033[7m", "\033[38;5;233;48;5;253m")
        .replace("\033[30;103m", "\033[38;5;16;48;5;227m");
  }

  private static void draw(Screen.Run run, int x, int y, StringBuilder svg) {
    String text = run.text();
    if (run.tint() >= 0) {
      svg.append(
          "<rect x='%s' y='%s' width='%s' height='%s' fill='#%06x' shape-rendering='crispEdges'/>\n"
              .formatted(x, y, text.length() * CELL_WIDTH, CELL_HEIGHT, run.tint()));
    }
    String words = text.strip();
    if (!words.isEmpty()) {
      svg.append(
          "<text x='%s' y='%s' textLength='%s' fill='#%06x' xml:space='preserve'>%s</text>\n"
              .formatted(
                  x + text.indexOf(words) * CELL_WIDTH,
                  y + 14,
                  words.length() * CELL_WIDTH,
                  run.ink() < 0 ? OWN_INK : run.ink(),
                  words.replace("&", "&amp;").replace("<", "&lt;")));
    }
  }
}
