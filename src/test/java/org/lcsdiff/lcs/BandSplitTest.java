package org.lcsdiff.lcs;

import static org.junit.jupiter.api.Assertions.assertEquals;

class BandSplitTest extends StrategyContract {
  @Override
  void mark(Core core, int length, Marks marks) {
    Box box = Box.around(core.a, core.b);
    Strip strip = new Strip(core.alphabet);
    for (int atLeast : new int[] {0, length / 2, length - 1}) {
      assertEquals(length, BandSplit.split(core, box, atLeast, strip, new Progress()).length());
    }
    traceAround(core, BandSplit.split(core, box, length, strip, new Progress()), length, marks);
  }
}
