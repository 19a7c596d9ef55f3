package org.lcsdiff.lcs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** The textbook table, and inputs to hold the engine against it. */
public final class Oracle {
  private static final int[] SIZES = {
    0, 1, 2, 7, 62, 63, 64, 65, 255, 256, 257, 377, 378, 379, 756, 757, 1200, 3100
  };
  private static final int[] ALPHABETS = {1, 2, 4, 16, 200, 5000};

  private Oracle() {}

  public static int length(int[] a, int[] b) {
    int[] above = new int[b.length + 1];
    for (int token : a) {
      int[] row = new int[b.length + 1];
      for (int j = 0; j < b.length; j++) {
        row[j + 1] = token == b[j] ? above[j] + 1 : Math.max(row[j], above[j + 1]);
      }
      above = row;
    }
    return above[b.length];
  }

  /** Unrelated, lightly edited, rotated or shuffled sequences, of sizes around the word sizes. */
  public static int[][] pair(long seed) {
    Random random = new Random(seed);
    int alphabetSize = ALPHABETS[random.nextInt(ALPHABETS.length)];
    int size = SIZES[random.nextInt(SIZES.length)];
    int[] a =
        random.nextInt(6) == 0
            ? IntStream.range(0, size).toArray()
            : random.ints(size, 0, alphabetSize).toArray();
    List<Integer> b = new ArrayList<>(Arrays.stream(a).boxed().toList());
    switch (random.nextInt(5)) {
      case 0 -> {
        return new int[][] {
          a, random.ints(SIZES[random.nextInt(SIZES.length)], 0, alphabetSize).toArray()
        };
      }
      case 1 -> Collections.shuffle(b, random);
      case 2 -> Collections.rotate(b, random.nextInt(size + 1));
      default -> {
        for (int edits = random.nextInt(1 << random.nextInt(9)); edits >= 0; edits--) {
          if (!b.isEmpty() && random.nextBoolean()) {
            b.remove(random.nextInt(b.size()));
          } else {
            b.add(random.nextInt(b.size() + 1), random.nextInt(alphabetSize));
          }
        }
      }
    }
    return new int[][] {a, b.stream().mapToInt(Integer::intValue).toArray()};
  }

  /** Checks that the blocks ascend and match, and returns their total length. */
  static int checkedLength(int[] a, int[] b, Alignment alignment) {
    int column = 0;
    int row = 0;
    int total = 0;
    for (int block = 0; block < alignment.blockCount(); block++) {
      int aStart = alignment.aStart(block);
      int bStart = alignment.bStart(block);
      assertTrue(aStart >= column && bStart >= row && alignment.length(block) > 0);
      column = aStart + alignment.length(block);
      row = bStart + alignment.length(block);
      assertTrue(Arrays.equals(a, aStart, column, b, bStart, row));
      total += alignment.length(block);
    }
    return total;
  }

  /**
   * A text and a later version of it, of about this size. It has few or many kinds of tokens, some
   * far more common than others, and may repeat itself. Edits come singly and in blocks, which are
   * added, removed, moved or copied.
   */
  public static int[][] versions(long seed, int size) {
    Random random = new Random(seed);
    int commonKinds = ALPHABETS[1 + random.nextInt(3)];
    int rareKinds = 1 + size / (1 + random.nextInt(8));
    double rareShare = random.nextInt(3) * 0.35;
    IntSupplier token =
        () ->
            random.nextDouble() < rareShare
                ? commonKinds + random.nextInt(rareKinds)
                : random.nextInt(commonKinds);
    int[] a = IntStream.generate(token).limit(size).toArray();
    for (int period = size / (1 + random.nextInt(2) * random.nextInt(4)), i = period;
        i < size;
        i++) {
      a[i] = a[i - period];
    }
    List<Integer> b = new ArrayList<>(Arrays.stream(a).boxed().toList());
    for (int blocks = random.nextInt(8); blocks > 0; blocks--) {
      int length = random.nextInt(1 + b.size() / 8);
      int from = random.nextInt(b.size() - length + 1);
      List<Integer> block = new ArrayList<>(b.subList(from, from + length));
      if (random.nextBoolean()) {
        b.subList(from, from + length).clear();
      }
      if (random.nextBoolean()) {
        block.replaceAll(old -> token.getAsInt());
      }
      b.addAll(random.nextInt(b.size() + 1), random.nextInt(4) == 0 ? List.of() : block);
    }
    int[] edited = mutated(b.stream().mapToInt(i -> i).toArray(), random.nextInt(6), token, random);
    return random.nextBoolean() ? new int[][] {a, edited} : new int[][] {edited, a};
  }

  /** A copy with this percentage of tokens replaced, removed, or given a new neighbour. */
  static int[] mutated(int[] tokens, int percent, IntSupplier token, Random random) {
    IntStream.Builder copy = IntStream.builder();
    for (int old : tokens) {
      switch (random.nextInt(100) < percent ? random.nextInt(3) : -1) {
        case 0 -> copy.add(token.getAsInt());
        case 1 -> copy.add(token.getAsInt()).add(old);
        case 2 -> {}
        default -> copy.add(old);
      }
    }
    return copy.build().toArray();
  }
}
