package org.lcsdiff.lcs.floors;

import java.util.Arrays;

/**
 * Bounds the matches of any path by the tiles that it visits. A <b>hit</b> is a seed that a tile
 * has in both its columns and its rows. Everything but the seeds is assumed to match, and is the
 * <b>credit</b> of its strip or block. For every path,
 *
 * <pre>
 *   weight * matches &lt;= credits of its strips + credits of its blocks + hits of its tiles
 * </pre>
 *
 * <p>If seeds are tokens, the weight is 1, and only the shorter side needs credits. If they are
 * runs, a seed that is missed may cost a column or a row. So a match weighs 2, for its column and
 * its row, and both sides have credits.
 *
 * <p>A <b>key</b> stands for a token or a run. Runs may share one, which only loosens the bound.
 */
final class SeedIndex {
  /**
   * An entry of {@link #places} is a block's number, followed by this many low bits that count the
   * key's copies in that block.
   */
  private static final int COPY_BITS = 10;

  /** A strip has fewer columns than this, so a higher count would change nothing. */
  private static final int MOST_COPIES = (1 << COPY_BITS) - 1;

  private static final int KEYS_PER_ROW_OF_BLOCK = 256;
  private static final int HASH_BASE = 0x9E3779B1;

  final int weight;
  final int[] blockCredits;

  private final int[] columns;
  private final int seedLength;
  private final boolean creditsColumns;

  /** Turns the hash of a run into its key. */
  private final int keyShift;

  /** The keys of the strip or block at hand. */
  private final int[] keys;

  private final boolean[] isSeed;

  /** The places of key k ascend from {@code firstPlace[k]} up to {@code endPlace[k]}. */
  private final int[] places;

  private final int[] firstPlace;
  private final int[] endPlace;

  /** How often the strip at hand has each key. All zero between strips. */
  private final char[] copiesInStrip;

  SeedIndex(int[] columns, int[] rows, int alphabetSize, SeedShape shape, int stripWidth) {
    this.columns = columns;
    int blockHeight = shape.blockHeight();
    seedLength = shape.length();
    weight = seedLength == 1 ? 1 : 2;
    creditsColumns = seedLength > 1 || columns.length <= rows.length;
    keyShift = Integer.numberOfLeadingZeros(blockHeight * KEYS_PER_ROW_OF_BLOCK - 1);
    int keyCount = seedLength == 1 ? alphabetSize : 1 << (Integer.SIZE - keyShift);
    keys = new int[Math.max(stripWidth, blockHeight)];
    isSeed = new boolean[keyCount];
    firstPlace = new int[keyCount];
    endPlace = new int[keyCount];
    copiesInStrip = new char[keyCount];
    blockCredits = new int[shape.blockCount(rows.length)];
    for (int block = 0; block < blockCredits.length; block++) {
      countBlock(block, readRows(rows, block * blockHeight, blockHeight));
    }
    places = new int[allotPlaces(shape.mostBlocks(rows.length))];
    for (int block = 0; block < blockCredits.length; block++) {
      int others = addBlock(block, readRows(rows, block * blockHeight, blockHeight));
      blockCredits[block] = seedLength > 1 ? blockHeight : creditsColumns ? 0 : others;
    }
  }

  /** Puts the keys that start in these rows into {@link #keys}, and returns how many there are. */
  private int readRows(int[] rows, int from, int most) {
    int count = Math.max(0, Math.min(most, rows.length - seedLength + 1 - from));
    if (seedLength == 1) {
      System.arraycopy(rows, from, keys, 0, count);
    } else if (count > 0) {
      int weightOfOldest = 1;
      for (int i = 0; i < seedLength; i++) {
        weightOfOldest *= HASH_BASE;
      }
      int hash = hashOfRun(rows, from);
      keys[0] = hash >>> keyShift;
      for (int i = 1, oldest = from; i < count; i++, oldest++) {
        hash = (hash - rows[oldest] * weightOfOldest + rows[oldest + seedLength]) * HASH_BASE;
        keys[i] = hash >>> keyShift;
      }
    }
    return count;
  }

  private int hashOfRun(int[] tokens, int from) {
    int hash = 0;
    for (int i = from; i < from + seedLength; i++) {
      hash = (hash + tokens[i]) * HASH_BASE;
    }
    return hash;
  }

  /**
   * Counts this block for each of its keys. To save memory, {@link #firstPlace} holds a key's count
   * of blocks until {@link #allotPlaces} runs, and {@link #endPlace} its last block plus one.
   */
  private void countBlock(int block, int keyCount) {
    int[] counts = firstPlace;
    int[] blocksSeen = endPlace;
    for (int i = 0; i < keyCount; i++) {
      int key = keys[i];
      counts[key] += blocksSeen[key] <= block ? 1 : 0;
      blocksSeen[key] = block + 1;
    }
  }

  /** Decides which keys are seeds, and returns how many places they need. */
  private int allotPlaces(int mostBlocks) {
    int size = 0;
    for (int key = 0; key < isSeed.length; key++) {
      int blocks = firstPlace[key];
      isSeed[key] = blocks <= mostBlocks;
      firstPlace[key] = size;
      endPlace[key] = size;
      size += blocks <= mostBlocks ? blocks : 0;
    }
    return size;
  }

  /** Notes the seeds of one block, and returns how many of its keys are not seeds. */
  private int addBlock(int block, int keyCount) {
    int others = 0;
    for (int i = 0; i < keyCount; i++) {
      int key = keys[i];
      int end = endPlace[key];
      if (!isSeed[key]) {
        others++;
      } else if (end == firstPlace[key] || places[end - 1] >> COPY_BITS != block) {
        places[end] = block << COPY_BITS | 1;
        endPlace[key] = end + 1;
      } else if ((places[end - 1] & MOST_COPIES) < MOST_COPIES) {
        places[end - 1]++;
      }
    }
    return others;
  }

  /**
   * Counts the hits of the strip [from, to) in each of the blocks [firstBlock, endBlock), and
   * returns the strip's credit. Later blocks are forgotten, so strips must come from right to left.
   */
  int countHits(int from, int to, int firstBlock, int endBlock, int[] hits) {
    int seeds = 0;
    int distinct = 0;
    for (int column = from; column + seedLength <= to; column += seedLength) {
      int key = seedLength == 1 ? columns[column] : hashOfRun(columns, column) >>> keyShift;
      if (isSeed[key]) {
        seeds++;
        if (copiesInStrip[key]++ == 0) {
          keys[distinct++] = key;
        }
      }
    }
    Arrays.fill(hits, firstBlock, endBlock, 0);
    for (int i = 0; i < distinct; i++) {
      addHits(keys[i], firstBlock << COPY_BITS, endBlock << COPY_BITS, hits);
    }
    return creditsColumns ? to - from - seeds : 0;
  }

  private void addHits(int key, int lowestPlace, int placeLimit, int[] hits) {
    int[] list = places;
    int inStrip = copiesInStrip[key];
    copiesInStrip[key] = 0;
    int first = firstPlace[key];
    int end = endPlace[key];
    while (end > first && list[end - 1] >= placeLimit) {
      end--;
    }
    endPlace[key] = end;
    for (int at = end - 1; at >= first && list[at] >= lowestPlace; at--) {
      int inBlock = list[at] & MOST_COPIES;
      hits[list[at] >> COPY_BITS] += inBlock < inStrip ? inBlock : inStrip;
    }
  }
}
