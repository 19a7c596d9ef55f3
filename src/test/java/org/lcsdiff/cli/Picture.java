package org.lcsdiff.cli;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws ASCII text and rules, in the dark theme's true colours, as a terminal would. */
final class Picture {
  private static final int CELL_WIDTH = 8;
  private static final int CELL_HEIGHT = 18;
  private static final int MARGIN = 12;
  private static final Pattern RUN = Pattern.compile("\033\\[([0-9;]*)m|[^\033]+");
  private static final Map<String, String> INKS =
      Map.of("1", "#ffffff", "2", "#8b949e", "91", "#ff7b72", "92", "#56d364");

  private Picture() {}

  static String of(String output) {
    List<String> lines = output.lines().toList();
    int columns =
        lines.stream()
            .mapToInt(line -> line.replaceAll("\033\\[[0-9;]*m", "").length())
            .max()
            .orElse(0);
    StringBuilder svg = new StringBuilder();
    svg.append(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 "
                + (columns * CELL_WIDTH + 2 * MARGIN)
                + " "
                + (lines.size() * CELL_HEIGHT + 2 * MARGIN))
        .append("' font-family='Menlo, Consolas, DejaVu Sans Mono, monospace' font-size='13.3'>\n")
        .append("<rect width='100%' height='100%' rx='6' fill='#14171c'/>\n");
    for (int row = 0; row < lines.size(); row++) {
      String style = "0";
      int x = MARGIN;
      for (Matcher run = RUN.matcher(lines.get(row)); run.find(); ) {
        if (run.group(1) != null) {
          style = run.group(1);
        } else {
          draw(run.group(), style, x, MARGIN + row * CELL_HEIGHT, svg);
          x += run.group().length() * CELL_WIDTH;
        }
      }
    }
    return svg.append("</svg>\n").toString();
  }

  private static void draw(String text, String style, int x, int y, StringBuilder svg) {
    if (style.startsWith("48;2;")) {
      svg.append(
              "<rect x='"
                  + x
                  + "' y='"
                  + y
                  + "' width='"
                  + text.length() * CELL_WIDTH
                  + "' height='"
                  + CELL_HEIGHT)
          .append(
              "' fill='rgb("
                  + style.substring(5).replace(';', ',')
                  + ")' shape-rendering='crispEdges'/>\n");
    }
    String words = text.strip();
    if (!words.isEmpty()) {
      svg.append(
              "<text x='"
                  + (x + text.indexOf(words) * CELL_WIDTH)
                  + "' y='"
                  + (y + 14)
                  + "' textLength='"
                  + words.length() * CELL_WIDTH)
          .append("' fill='" + INKS.getOrDefault(style, "#dfe4ea") + "' xml:space='preserve'>")
          .append(words.replace("&", "&amp;").replace("<", "&lt;"))
          .append("</text>\n");
    }
  }
}
