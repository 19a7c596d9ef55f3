package org.lcsdiff.testing;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Plants one small change in code. It knows no language, so it also strikes in strings. */
public final class Planting {
  private static final Pattern PIECE = Pattern.compile("(?m)^[ \t]+|\\s+?(?=^)|\\s+|\\w+|.");
  private static final List<String> TOKENS =
      List.of(",", ",", ";", "+", "-", "(", ")", "x", "1", "'", "\"", "\\", "/", "*", "#", "//");

  private final String code;
  private final List<MatchResult> pieces;

  public Planting(String code) {
    this.code = code;
    pieces = PIECE.matcher(code).results().toList();
  }

  /** The code with one token, one indentation or one line break changed. */
  public String next(Random random) {
    while (true) {
      MatchResult piece = pieces.get(random.nextInt(pieces.size()));
      String changed = changed(piece, random);
      if (!changed.equals(piece.group())) {
        return code.substring(0, piece.start()) + changed + code.substring(piece.end());
      }
    }
  }

  /**
   * Most changes of a word are plain to see, so layout, commas and quotes get most of the turns.
   */
  private String changed(MatchResult piece, Random random) {
    String text = piece.group();
    boolean isIndent = piece.start() == 0 || code.charAt(piece.start() - 1) == '\n';
    String token = TOKENS.get(random.nextInt(TOKENS.size()));
    return switch (random.nextInt(8)) {
      case 0 -> random.nextInt(4) > 0 ? text : random.nextBoolean() ? token : token + text;
      case 1 -> text.matches("\\w+") ? text : "";
      case 2 -> text.matches("[)\\]}]") ? "," + text : text.equals("\"") ? "'" : text;
      case 3 -> isIndent ? " ".repeat(2 * random.nextInt(7)) + text.strip() : text;
      case 4 -> text.isBlank() ? text.contains("\n") ? " " : "\n" : text;
      case 5 -> text.isBlank() || random.nextBoolean() ? text : "\n" + text;
      case 6 -> text.isBlank() || random.nextBoolean() ? text : " " + text;
      default -> text.equals(",") ? "" : text;
    };
  }
}
