package org.lcsdiff.lcs.floors;

import org.jspecify.annotations.Nullable;

/**
 * What counts as a seed, and how high a tile is.
 *
 * @param length 1 for seeds that are tokens, or the length of those that are runs
 */
public record SeedShape(int length, int blockHeight) {
  /** Beyond this, the sums that make a floor could overflow. */
  private static final int MOST_TOKENS = 1 << 28;

  /** Lower blocks would cost more in floors than they save in rows. */
  private static final int LOWEST_BLOCK = 256;

  /** Blocks grow with the band, so that the floors take linear space. */
  private static final int TILES_PER_TOKEN = 2;

  /**
   * A key is a seed only if at most one block in this many has it. A more common key is hit almost
   * everywhere, and so bounds nothing.
   */
  private static final int RARITY = 3;

  /**
   * Runs are made long enough that a given run occurs by chance in at most one block in this many.
   */
  private static final int RUN_RARITY = 16;

  /**
   * Chooses between tokens and runs as seeds. The better kind is the one whose misses cost a stray
   * path the most, relative to what the guessed path leaves unmatched. Returns null if a stray path
   * would lose no more than the guess with either kind, since floors then rule out little.
   *
   * @param bandSteps what the band costs without floors
   */
  public static @Nullable SeedShape choose(
      int[] columns, int[] rows, int alphabetSize, Waypoints guess, long bandSteps) {
    long tokenCount = (long) columns.length + rows.length;
    if (tokenCount > MOST_TOKENS) {
      return null;
    }
    int blockHeight = (int) Math.max(LOWEST_BLOCK, bandSteps / TILES_PER_TOKEN / tokenCount);
    int[] inRows = new int[alphabetSize];
    for (int token : rows) {
      inRows[token]++;
    }
    SeedShape tokens = new SeedShape(1, blockHeight);
    int mostCopies = tokens.mostBlocks(rows.length);
    int[] shorter = columns.length <= rows.length ? columns : rows;
    int rare = 0;
    double copies = 0;
    for (int token : shorter) {
      rare += inRows[token] <= mostCopies ? 1 : 0;
      copies += inRows[token];
    }
    double chanceOfMatch = copies / shorter.length / rows.length;
    int runLength = 2;
    while (runLength < guess.stripWidth
        && Math.pow(chanceOfMatch, runLength) * blockHeight * RUN_RARITY > 1) {
      runLength++;
    }
    // A token that is missed costs a match. A run that is missed costs only an edit.
    double byTokens = rare / (1.0 + shorter.length - guess.length());
    double byRuns = columns.length / (1.0 + tokenCount - 2L * guess.length()) / runLength;
    if (Math.max(byTokens, byRuns) <= 1) {
      return null;
    }
    return byTokens >= byRuns ? tokens : new SeedShape(runLength, blockHeight);
  }

  /** The last block is less than full, and may have no rows. */
  int blockCount(int rows) {
    return rows / blockHeight + 1;
  }

  /** The most blocks that a key may occur in and still be a seed. */
  int mostBlocks(int rows) {
    return 1 + blockCount(rows) / RARITY;
  }
}
