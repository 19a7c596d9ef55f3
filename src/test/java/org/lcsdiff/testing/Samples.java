package org.lcsdiff.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Seeded pairs of files, the second an edit of the first. */
public final class Samples {
  private static final List<String> TEXT =
      List.of(
          "\n",
          "\n",
          "\n",
          "\n\n",
          " ",
          " ",
          "  ",
          "\t",
          "alpha",
          "beta",
          "Gamma",
          "x",
          "}",
          "{",
          ";",
          "é",
          "e\u0301",
          "今",
          "天",
          "👍",
          "a line that is long enough to have moved\n",
          "<b>",
          "&",
          "\"",
          "\\");
  private static final List<String> ODD =
      List.of(
          "\r\n",
          "\r",
          "\u001b[31m",
          "\u0007",
          "\u009b",
          "\u202e",
          "\u200b",
          "\ufeff",
          "\u0301",
          "\u00a0",
          "\u200d",
          "\f");

  private Samples() {}

  /** Valid UTF-8 with nothing invisible but spaces and tabs. */
  public static byte[][] plainPair(Random random) {
    return pair(random, () -> pick(random, TEXT));
  }

  /** Anything at all: control characters, marks, invalid bytes, and at times zero bytes. */
  public static byte[][] hostilePair(Random random) {
    int noise = random.nextInt(4);
    return pair(
        random,
        () ->
            random.nextInt(12) < noise * noise
                ? String.valueOf((char) random.nextInt(256))
                : pick(random, random.nextInt(5) == 0 ? ODD : TEXT));
  }

  private static String pick(Random random, List<String> pieces) {
    return new String(pieces.get(random.nextInt(pieces.size())).getBytes(UTF_8), ISO_8859_1);
  }

  private static byte[][] pair(Random random, Supplier<String> piece) {
    List<String> pieces = new ArrayList<>();
    for (int i = random.nextInt(1 << random.nextInt(9)); i > 0; i--) {
      pieces.add(piece.get());
    }
    byte[] first = String.join("", pieces).getBytes(ISO_8859_1);
    for (int edits = random.nextInt(2 << random.nextInt(5)); edits > 0; edits--) {
      if (!pieces.isEmpty() && random.nextBoolean()) {
        pieces.remove(random.nextInt(pieces.size()));
      } else {
        pieces.add(random.nextInt(pieces.size() + 1), piece.get());
      }
    }
    return new byte[][] {first, String.join("", pieces).getBytes(ISO_8859_1)};
  }
}
