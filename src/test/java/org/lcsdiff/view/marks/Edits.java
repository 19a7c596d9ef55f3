package org.lcsdiff.view.marks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lcsdiff.diff.CutCosts;
import org.lcsdiff.diff.LineDiff;
import org.lcsdiff.lcs.Effort;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.IgnoreRules;

/** Seeded pairs of texts made of code, numbers and words in many scripts. */
public final class Edits {
  private static final List<String> PIECES =
      List.of(
          " ",
          " ",
          " ",
          " ",
          "  ",
          "\t",
          "\n",
          "\n",
          "\n\n",
          "\n  ",
          ",",
          ",",
          ".",
          "-",
          "|",
          "=",
          "|=",
          "(",
          ")",
          ";",
          "/",
          "a",
          "the",
          "count",
          "userName",
          "MAX_RETRY_COUNT",
          "1",
          "20",
          "1.2.3",
          "2.5e-3",
          ",000",
          "\n# ",
          "2024-11-12",
          "e\u0301",
          "\u0301",
          "я",
          "今",
          "天",
          "コー",
          "ตลาด",
          "น้ำ",
          "ຕະຫຼາດ",
          "ផ្សារ",
          "ကျောင်း",
          "क्षि",
          "می\u200c",
          "خواهم",
          "\u1112\u1161\u11ab",
          "\u1112\u1161",
          "🇩🇪",
          "🇩🇰",
          "👍",
          "👍🏽",
          "❤",
          "❤\ufe0f",
          "👩\u200d👧",
          "👩\u200d👦",
          "1\ufe0f\u20e3");

  private Edits() {}

  public static String[] pair(Random random) {
    List<String> pieces = new ArrayList<>();
    int variety = random.nextBoolean() ? PIECES.size() : PIECES.indexOf("e\u0301");
    for (int i = random.nextInt(2 << random.nextInt(7)); i > 0; i--) {
      pieces.add(PIECES.get(random.nextInt(variety)));
    }
    String first = String.join("", pieces);
    for (int edits = 1 + random.nextInt(1 << random.nextInt(4)); edits > 0; edits--) {
      int at = random.nextInt(pieces.size() + 1);
      int kind = at == pieces.size() ? 0 : random.nextInt(3);
      if (kind > 0) {
        pieces.remove(at);
      }
      if (kind < 2) {
        pieces.add(at, PIECES.get(random.nextInt(variety)));
      }
    }
    String end = random.nextInt(8) == 0 ? "" : "\n";
    return new String[] {first + end, String.join("", pieces) + end};
  }

  static LineDiff diff(String oldText, String newText) {
    TextPair texts =
        TextPair.of(new Text(oldText.getBytes(UTF_8)), new Text(newText.getBytes(UTF_8)));
    return LineDiff.of(
        texts,
        IgnoreRules.NONE,
        LineDiff.Matching.SHORTEST,
        CutCosts.STABLE,
        Effort.of(Effort.NO_BUDGET));
  }

  /** The offsets in bytes at which the JDK lets a cluster start or end. */
  static BitSet clusterBounds(String text) {
    BitSet bounds = new BitSet();
    bounds.set(0);
    int at = 0;
    for (Matcher cluster = Pattern.compile("\\X").matcher(text); cluster.find(); ) {
      at += cluster.group().getBytes(UTF_8).length;
      bounds.set(at);
    }
    return bounds;
  }
}
