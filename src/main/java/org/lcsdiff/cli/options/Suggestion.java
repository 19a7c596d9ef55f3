package org.lcsdiff.cli.options;

import org.jspecify.annotations.Nullable;
import org.lcsdiff.lcs.Lcs;
import org.lcsdiff.support.Progress;

/** Finds the option that a mistyped one was meant to be. */
final class Suggestion {
  /** The least similarity of letters, in percent, that makes a guess worth showing. */
  private static final int CLOSE = 60;

  private Suggestion() {}

  static @Nullable String forOption(String typed) {
    int[] letters = letters(typed);
    String best = null;
    int bestScore = CLOSE - 1;
    for (Option option : Option.values()) {
      int[] name = letters(option.longName);
      int common = Lcs.length(letters, name, new Progress());
      int score = 200 * common / Math.max(1, letters.length + name.length);
      if (letters.length > 2 && option.longName.startsWith(typed)) {
        score = Math.max(score, CLOSE);
      }
      if (score > bestScore) {
        best = option.longName;
        bestScore = score;
      }
    }
    return best;
  }

  private static int[] letters(String name) {
    return name.codePoints().filter(Character::isLetter).map(Character::toLowerCase).toArray();
  }
}
