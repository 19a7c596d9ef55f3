package org.lcsdiff.view.pairing;

import java.util.Arrays;
import org.lcsdiff.support.IntList;

/**
 * Finds the heaviest chain of pairs that rises on both sides (Jacobson and Vo, 1992). Pairs are
 * offered old line by old line, and each takes logarithmic time.
 *
 * <p>A chain is held in a long: its weight in the high half, and its last link in the low half. So
 * the greater of two longs is the heavier chain.
 */
public final class HeaviestChain {
  /**
   * The bonus for a pair that directly follows another or touches a corner. It favours few, long
   * blocks.
   */
  static final int ADJACENCY_BONUS = 3;

  private static final int LINK_SIZE = 3;

  private final int oldCount;
  private final int newCount;

  /** A Fenwick tree that gives the best chain before each new line. */
  private final long[] tree;

  /** For each new line, the latest chain that ends there. */
  private final long[] endingAt;

  /**
   * Three numbers a link: an old line, a new line, and where the link before it starts. The first
   * link stands for the top corner.
   */
  private final IntList links = new IntList(64);

  /** The weights of the latest links, which are not yet in the tree. */
  private int[] pendingWeights = new int[16];

  private int pendingCount;

  public HeaviestChain(int oldCount, int newCount) {
    this.oldCount = oldCount;
    this.newCount = newCount;
    tree = new long[newCount + 1];
    endingAt = new long[newCount];
    addLink(-1, -1, 0);
  }

  public void offer(int oldLine, int newLine, int weight) {
    long before = bestToExtend(oldLine, newLine);
    int total = (int) (before >>> 32) + weight;
    if (total + ADJACENCY_BONUS > bestBefore(newLine + 1) >>> 32) {
      addLink(oldLine, newLine, (int) before);
      if (pendingCount == pendingWeights.length) {
        pendingWeights = Arrays.copyOf(pendingWeights, 2 * pendingCount);
      }
      pendingWeights[pendingCount++] = total;
    }
  }

  /**
   * Makes the pairs of the current old line available to later lines. They are held back until now
   * so that no chain uses one old line twice.
   */
  public void endOldLine() {
    int link = links.size() - LINK_SIZE * pendingCount;
    for (int i = 0; i < pendingCount; i++, link += LINK_SIZE) {
      long chain = (long) pendingWeights[i] << 32 | link;
      int newLine = links.get(link + 1);
      endingAt[newLine] = chain;
      for (int node = newLine + 1; node < tree.length && tree[node] < chain; node += node & -node) {
        tree[node] = chain;
      }
    }
    pendingCount = 0;
  }

  /** For each old line, its new line in the heaviest chain, or -1. */
  public int[] partners() {
    int[] partners = new int[oldCount];
    Arrays.fill(partners, -1);
    for (int link = (int) bestToExtend(oldCount, newCount); link != 0; link = links.get(link + 2)) {
      partners[links.get(link)] = links.get(link + 1);
    }
    return partners;
  }

  private long bestToExtend(int oldLine, int newLine) {
    long best = bestBefore(newLine);
    long diagonal = newLine == 0 ? 0 : endingAt[newLine - 1];
    int link = (int) diagonal;
    boolean touches = links.get(link) == oldLine - 1 && links.get(link + 1) == newLine - 1;
    return touches ? Math.max(best, diagonal + ((long) ADJACENCY_BONUS << 32)) : best;
  }

  private long bestBefore(int newLine) {
    long best = 0;
    for (int node = newLine; node > 0; node -= node & -node) {
      best = Math.max(best, tree[node]);
    }
    return best;
  }

  private void addLink(int oldLine, int newLine, int previous) {
    links.add(oldLine);
    links.add(newLine);
    links.add(previous);
  }
}
