package org.lcsdiff.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegrouperTest {
  /** The count is odd, so that the middle of the list falls within a window. */
  @Test
  void twoThreadsCutNoWindow() {
    int copies = 3001;
    int[] oldPart = {1, 2, 3, 4, 5, 0};
    int[] newPart = {1, 2, 3, 4, 5, 8, 0, 9, 0};
    int[] a = IntStream.range(0, 6 * copies).map(i -> oldPart[i % 6]).toArray();
    int[] b = IntStream.range(0, 9 * copies).map(i -> newPart[i % 9]).toArray();
    List<Edit> scattered = new ArrayList<>();
    List<Edit> joined = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      scattered.add(new Edit(5, 5, 5, 6).shifted(6 * copy, 9 * copy));
      scattered.add(new Edit(6, 6, 7, 9).shifted(6 * copy, 9 * copy));
      joined.add(new Edit(5, 5, 5, 8).shifted(6 * copy, 9 * copy));
    }
    assertEquals(joined, Regrouper.regroup(scattered, a, b, (oldSide, token) -> 0));
  }
}
