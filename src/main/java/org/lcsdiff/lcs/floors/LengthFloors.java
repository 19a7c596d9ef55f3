package org.lcsdiff.lcs.floors;

import java.util.Arrays;
import org.lcsdiff.support.Parallel;

/**
 * The floors of the tiles of a band, for one sweep from left to right.
 *
 * <p>A floor is the highest of three bounds. A longest path is longest up to each of its points, so
 * it has at least the length of any waypoint above and left of the tile. It must reach the floor of
 * the next tile, to the right or below, with no more matches than the {@link SeedIndex} allows. And
 * it must reach a floor of the next strip with one match a column at most, which is less than the
 * seeds allow where the input repeats itself.
 */
public final class LengthFloors {
  /** The floor of a tile outside the band. */
  private static final int UNREACHABLE = Integer.MAX_VALUE;

  private final Waypoints guess;
  private final int blockHeight;

  /** What one match counts in the bound of the {@link SeedIndex}: 1 or 2. */
  private final int weight;

  /** A longest path leaves at most this many columns unmatched, since the guess leaves so many. */
  private final int mostSkippedColumns;

  /** For each block, the last waypoint that is not below its first row. */
  private final int[] waypointAbove;

  /**
   * For each waypoint so far, how much longer the sweep's best path to it is than the guess. That
   * path can follow the guess from there, so the floors of later waypoints rise by as much.
   */
  private final int[] leads;

  /** For each strip that is swept, the floors from its first block on, times the weight. */
  private final int[][] floors;

  /**
   * The floors of a grid's first {@code sweptColumns}. They depend on all its other columns too.
   */
  public LengthFloors(
      int[] columns,
      int[] rows,
      int alphabetSize,
      Waypoints guess,
      SeedShape shape,
      int sweptColumns) {
    this.guess = guess;
    SeedIndex seeds = new SeedIndex(columns, rows, alphabetSize, shape, guess.stripWidth);
    blockHeight = shape.blockHeight();
    weight = seeds.weight;
    mostSkippedColumns = columns.length - guess.length();
    leads = new int[guess.strips() + 1];
    floors = new int[sweptColumns / guess.stripWidth + 1][];
    int blocks = shape.blockCount(rows.length);
    waypointAbove = new int[blocks];
    for (int block = 0, waypoint = 0; block < blocks; block++) {
      while (waypoint < guess.strips() && guess.rows[waypoint + 1] <= block * blockHeight) {
        waypoint++;
      }
      waypointAbove[block] = waypoint;
    }
    int[] hits = new int[blocks];
    int[] current = new int[blocks];
    Arrays.fill(current, UNREACHABLE);
    // The far corner counts as a tile to the right of the last one.
    current[blocks - 1] = weight * guess.length() - seeds.blockCredits[blocks - 1];
    for (int strip = guess.strips() - 1; strip >= 0; strip--) {
      Parallel.stopIfInterrupted();
      int from = strip * guess.stripWidth;
      int to = Math.min(columns.length, from + guess.stripWidth);
      int first = firstBlock(strip);
      int end = shape.blockCount(Math.min(rows.length, to + rows.length - guess.length()));
      int credit = seeds.countHits(from, to, first, end, hits);
      stepLeft(current, strip, first, end, credit, seeds.blockCredits, hits);
      if (strip < floors.length) {
        floors[strip] = Arrays.copyOfRange(current, first, end);
      }
    }
  }

  /** The first block of rows that the band reaches in this strip. */
  private int firstBlock(int strip) {
    return Math.max(0, strip * guess.stripWidth - mostSkippedColumns) / blockHeight;
  }

  /**
   * Turns the floors of the strip to the right into those of this strip. A credit is counted once,
   * on leaving its strip or block. So every bound must also allow for the credits of its own tile's
   * strip and block, which a path may have used in the tiles before.
   */
  private void stepLeft(
      int[] current, int strip, int first, int end, int credit, int[] blockCredits, int[] hits) {
    int below = UNREACHABLE;
    int lowestRight = UNREACHABLE;
    for (int block = end - 1; block >= first; block--) {
      int byNextTile = Math.min(current[block] - credit, below - blockCredits[block]) - hits[block];
      int byGuess = weight * guess.lengths[waypointOf(strip, block)] - credit - blockCredits[block];
      lowestRight = Math.min(lowestRight - blockCredits[block], current[block]);
      int byWidth = lowestRight - weight * guess.stripWidth;
      below = Math.max(byNextTile, Math.max(byGuess, byWidth));
      current[block] = below;
    }
  }

  /** The last waypoint that is neither right of a tile's corner nor below it. */
  private int waypointOf(int strip, int block) {
    return Math.min(strip, waypointAbove[block]);
  }

  /** The floor at a point. It is the same down to {@link #blockEnd}. */
  public int at(int column, int row) {
    int strip = column / guess.stripWidth;
    int block = row / blockHeight;
    int tile = block - firstBlock(strip);
    return tile < 0
        ? UNREACHABLE
        : -Math.floorDiv(-floors[strip][tile], weight) + leads[waypointOf(strip, block)];
  }

  /** The first row of the next block. */
  public int blockEnd(int row) {
    return (row / blockHeight + 1) * blockHeight;
  }

  /** No longest path is below this row of the column, if it has at most this length there. */
  public int lastRow(int column, int mostLength) {
    int strip = column / guess.stripWidth;
    int first = firstBlock(strip);
    int[] tiles = floors[strip];
    int tile = tiles.length - 1;
    while (tiles[tile] > weight * (mostLength - leads[waypointOf(strip, first + tile)])) {
      tile--;
    }
    return (first + tile + 1) * blockHeight;
  }

  /** The row of the waypoint in this column. The column must be the first of a strip. */
  public int waypointRow(int column) {
    return guess.rows[column / guess.stripWidth];
  }

  /**
   * Records the length that the sweep found at the waypoint in this column. Call it for every
   * waypoint, from left to right.
   */
  public void reached(int column, int length) {
    int strip = column / guess.stripWidth;
    leads[strip] = Math.max(leads[strip], length - guess.lengths[strip]);
    leads[strip + 1] = leads[strip];
  }
}
