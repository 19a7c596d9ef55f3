package org.lcsdiff.view.pairing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HeaviestChainTest {
  @Test
  void theChainIsAsHeavyAsAPlainTableSays() {
    Random random = new Random(1);
    for (int run = 0; run < 3000; run++) {
      int newCount = 1 + random.nextInt(9);
      int[][] weights = new int[1 + random.nextInt(9)][newCount];
      HeaviestChain chain = new HeaviestChain(weights.length, newCount);
      for (int oldLine = 0; oldLine < weights.length; oldLine++) {
        for (int newLine = 0; newLine < newCount; newLine++) {
          if (random.nextInt(3) == 0) {
            weights[oldLine][newLine] = 1 + random.nextInt(12);
            chain.offer(oldLine, newLine, weights[oldLine][newLine]);
          }
        }
        chain.endOldLine();
      }
      assertEquals(
          heaviest(weights), weightOf(chain.partners(), weights), Arrays.deepToString(weights));
    }
  }

  /** Tries every earlier pair before each pair. The corners are pairs that weigh nothing. */
  private static int heaviest(int[][] weights) {
    List<int[]> chains = new ArrayList<>(List.of(new int[] {-1, -1, 0}));
    for (int oldLine = 0; oldLine < weights.length; oldLine++) {
      for (int newLine = 0; newLine < weights[0].length; newLine++) {
        if (weights[oldLine][newLine] > 0) {
          int weight = heaviestBefore(oldLine, newLine, chains) + weights[oldLine][newLine];
          chains.add(new int[] {oldLine, newLine, weight});
        }
      }
    }
    return heaviestBefore(weights.length, weights[0].length, chains);
  }

  private static int heaviestBefore(int oldLine, int newLine, List<int[]> chains) {
    return chains.stream()
        .filter(end -> end[0] < oldLine && end[1] < newLine)
        .mapToInt(end -> end[2] + gain(oldLine - end[0], newLine - end[1]))
        .max()
        .orElseThrow();
  }

  private static int weightOf(int[] partners, int[][] weights) {
    int weight = 0;
    int lastOld = -1;
    int lastNew = -1;
    for (int line = 0; line < partners.length; line++) {
      if (partners[line] >= 0) {
        assertTrue(partners[line] > lastNew && weights[line][partners[line]] > 0);
        weight += weights[line][partners[line]] + gain(line - lastOld, partners[line] - lastNew);
        lastOld = line;
        lastNew = partners[line];
      }
    }
    return weight + gain(weights.length - lastOld, weights[0].length - lastNew);
  }

  private static int gain(int oldStep, int newStep) {
    return oldStep == 1 && newStep == 1 ? HeaviestChain.ADJACENCY_BONUS : 0;
  }
}
