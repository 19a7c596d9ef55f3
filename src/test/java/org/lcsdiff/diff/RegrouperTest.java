package org.lcsdiff.diff;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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

  @Test
  void theBandGivesWhatTheWholeTableGives() {
    Random random = new Random(7);
    Regrouper.Sketcher sketcher = (oldSide, token) -> token % 3;
    for (int round = 0; round < 2000; round++) {
      List<Edit> edits = new ArrayList<>();
      List<Integer> oldTokens = new ArrayList<>();
      List<Integer> newTokens = new ArrayList<>();
      for (int left = 2 + random.nextInt(8); left > 0; left--) {
        int oldStart = oldTokens.size();
        int newStart = newTokens.size();
        int removed = random.nextInt(3);
        random.ints(removed, 0, 4).forEach(oldTokens::add);
        random.ints(random.nextInt(2) + (removed == 0 ? 1 : 0), 0, 4).forEach(newTokens::add);
        edits.add(new Edit(oldStart, oldTokens.size(), newStart, newTokens.size()));
        List<Integer> matches = random.ints(1 + random.nextInt(4), 0, 4).boxed().toList();
        oldTokens.addAll(matches);
        newTokens.addAll(matches);
      }
      int[] a = oldTokens.stream().mapToInt(Integer::intValue).toArray();
      int[] b = newTokens.stream().mapToInt(Integer::intValue).toArray();
      Ranges window = Ranges.covering(edits.get(0), edits.get(edits.size() - 1));
      assertEquals(
          new Regrouper(a, b, sketcher).solve(window, 0), Regrouper.regroup(edits, a, b, sketcher));
    }
  }
}
