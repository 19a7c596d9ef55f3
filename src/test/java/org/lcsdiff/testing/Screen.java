package org.lcsdiff.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads coloured output as a terminal would. */
public final class Screen {
  private static final Pattern CODE = Pattern.compile("\033\\[([0-9;]*)([mK])");

  /** Text in one colour on another, each as 0xRRGGBB, or -1 for the terminal's own. */
  public record Run(String text, int ink, int tint) {}

  private Screen() {}

  public static String plain(String output) {
    return CODE.matcher(output).replaceAll("");
  }

  public static List<Run> runs(String output) {
    List<Run> runs = new ArrayList<>();
    int[] colours = {-1, -1};
    int at = 0;
    for (Matcher code = CODE.matcher(output + "\033[m"); code.find(); at = code.end()) {
      if (code.start() > at) {
        runs.add(new Run(output.substring(at, code.start()), colours[0], colours[1]));
      }
      if (code.group(2).equals("m")) {
        apply(code.group(1).split(";", -1), colours);
      }
    }
    return runs;
  }

  /** The first run that has this text. */
  public static Run runWith(String output, String text) {
    return runs(output).stream()
        .filter(run -> run.text().contains(text))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no run has '" + text + "' in " + output));
  }

  private static void apply(String[] numbers, int[] colours) {
    for (int i = 0; i < numbers.length; i++) {
      switch (numbers[i]) {
        case "", "0" -> colours[0] = colours[1] = -1;
        case "39" -> colours[0] = -1;
        case "49" -> colours[1] = -1;
        case "38", "48" -> {
          int layer = numbers[i].equals("38") ? 0 : 1;
          boolean isIndex = numbers[i + 1].equals("5");
          int value = 0;
          for (int part = 0; part < (isIndex ? 1 : 3); part++) {
            value = value << 8 | Integer.parseInt(numbers[i + 2 + part]);
          }
          colours[layer] = isIndex ? ofPalette(value) : value;
          i += isIndex ? 2 : 4;
        }
        default -> {}
      }
    }
  }

  /** Xterm's colours past the first 16: a cube of six levels, then greys. */
  private static int ofPalette(int index) {
    if (index >= 232) {
      return (8 + 10 * (index - 232)) * 0x010101;
    }
    int rgb = 0;
    for (int place = 36; place > 0; place /= 6) {
      int level = (index - 16) / place % 6;
      rgb = rgb << 8 | (level == 0 ? 0 : 55 + 40 * level);
    }
    return rgb;
  }

  /** The contrast of two colours as WCAG 2 defines it, from 1 to 21. */
  public static double contrast(int one, int other) {
    double first = luminance(one) + 0.05;
    double second = luminance(other) + 0.05;
    return Math.max(first / second, second / first);
  }

  private static double luminance(int rgb) {
    return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
  }

  private static double linear(int channel) {
    double share = (channel & 0xFF) / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }
}
