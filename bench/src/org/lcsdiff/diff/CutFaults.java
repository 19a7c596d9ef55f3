package org.lcsdiff.diff;

import org.lcsdiff.text.Text;
import org.lcsdiff.text.TextPair;

/** Opens {@link LineSlider} to the fit of its costs, which is in another package. */
public final class CutFaults {
  /** How many costs {@link CutCosts} has. */
  public static final int KINDS = 8;

  private CutFaults() {}

  /** The refined rules, with these costs in the order of the fields of {@link CutCosts}. */
  public static CutCosts costs(int[] of) {
    return new CutCosts(of[0], of[1], of[2], of[3], of[4], of[5], of[6], of[7], true);
  }

  /** For each kind of cost, how often it falls on the block when moved up by 0, 1 and so on. */
  public static int[][] count(Text text, int start, int end, int places) {
    int[][] counts = new int[KINDS][];
    for (int kind = 0; kind < KINDS; kind++) {
      int[] onlyThis = new int[KINDS];
      onlyThis[kind] = 1;
      counts[kind] =
          new LineSlider(TextPair.of(text, text), text.lines(), text.lines(), costs(onlyThis))
              .costs(true, start, end, places);
    }
    return counts;
  }
}
