package org.lcsdiff.diff.words;

import java.util.Arrays;
import org.lcsdiff.support.IntList;

/** Pairs the lines of a changed block that resemble each other, keeping their order. */
final class LinePairing {
  /** Lines with a lower resemblance, in percent, are unrelated. */
  static final int RELATED = 40;

  /** Word comparisons for one block. A large block looks only near its diagonal. */
  private static final long MOST_WORK = 4_000_000;

  /** Two lone lines with more words than this, such as minified ones, are not worth sorting. */
  private static final int MOST_WORDS_ALONE = 1000;

  private final EditSide oldSide;
  private final EditSide newSide;

  /** A Fenwick tree over new lines: the best chain that ends before each, as score and link. */
  private final long[] bestChain;

  /** Three numbers a link: an old line, a new line and the link before. Link 0 is no link. */
  private final IntList links = new IntList();

  private LinePairing(EditSide oldSide, EditSide newSide) {
    this.oldSide = oldSide;
    this.newSide = newSide;
    bestChain = new long[newSide.lineCount() + 1];
    addLink(-1, -1, 0);
  }

  static void pair(EditSide oldSide, EditSide newSide) {
    if (oldSide.lineCount() == 1
        && newSide.lineCount() == 1
        && oldSide.ids.length > MOST_WORDS_ALONE) {
      // There is no other choice, and their matches will show whether they are related.
      oldSide.partner[0] = 0;
      newSide.partner[0] = 0;
    } else {
      new LinePairing(oldSide, newSide).run();
    }
  }

  /** The share of two lines' weight that they have in common, in percent. */
  static int resemblance(long shared, long oldWeight, long newWeight) {
    if (shared == 0) {
      return 0;
    }
    long both = 200 * shared / (oldWeight + newWeight);
    // A line that was only added to is still that line, if there is enough of it.
    long shorter = shared >= 8 ? 50 * shared / Math.min(oldWeight, newWeight) : 0;
    return (int) Math.max(both, shorter);
  }

  private void run() {
    Bags oldBags = new Bags(oldSide);
    Bags newBags = new Bags(newSide);
    int oldCount = oldSide.lineCount();
    int newCount = newSide.lineCount();
    long size = (long) oldSide.ids.length + newSide.ids.length + oldCount + newCount;
    long reach = Math.max(2, MOST_WORK / size) * Math.max(1, newCount / oldCount);
    for (int oldLine = 0; oldLine < oldCount; oldLine++) {
      long centre = (long) oldLine * newCount / oldCount;
      int lowest = (int) Math.max(0, centre - reach);
      // Downward, so that no chain uses this old line twice.
      for (int newLine = (int) Math.min(newCount - 1, centre + reach);
          newLine >= lowest;
          newLine--) {
        int score = oldBags.resemblance(oldLine, newBags, newLine);
        if (score >= RELATED) {
          offer(oldLine, newLine, score);
        }
      }
    }
    for (int link = (int) bestBefore(newCount); link != 0; link = links.get(link + 2)) {
      oldSide.partner[links.get(link)] = links.get(link + 1);
      newSide.partner[links.get(link + 1)] = links.get(link);
    }
  }

  private void offer(int oldLine, int newLine, int resemblance) {
    long before = bestBefore(newLine);
    // One close pair is worth more than two doubtful ones.
    long score = (before >>> 32) + resemblance - RELATED / 2;
    if (score > bestBefore(newLine + 1) >>> 32) {
      long chain = score << 32 | addLink(oldLine, newLine, (int) before);
      for (int node = newLine + 1; node < bestChain.length; node += node & -node) {
        bestChain[node] = Math.max(bestChain[node], chain);
      }
    }
  }

  private long bestBefore(int newLine) {
    long best = 0;
    for (int node = newLine; node > 0; node -= node & -node) {
      best = Math.max(best, bestChain[node]);
    }
    return best;
  }

  private int addLink(int oldLine, int newLine, int previous) {
    links.add(oldLine);
    links.add(newLine);
    links.add(previous);
    return links.size() - 3;
  }

  /** Each line's words in order of id, so that two lines are compared in one pass. */
  private static final class Bags {
    private final EditSide side;
    private final long[] idsAndWeights;
    private final long[] lineWeights;

    Bags(EditSide side) {
      this.side = side;
      idsAndWeights = new long[side.ids.length];
      lineWeights = new long[side.lineCount()];
      for (int word = 0; word < side.ids.length; word++) {
        idsAndWeights[word] = (long) side.ids[word] << 8 | side.weight(word);
      }
      for (int line = 0; line < side.lineCount(); line++) {
        Arrays.sort(idsAndWeights, side.firstWord(line), side.firstWord(line + 1));
        lineWeights[line] = side.lineWeight(line);
      }
    }

    int resemblance(int line, Bags other, int otherLine) {
      int at = side.firstWord(line);
      int end = side.firstWord(line + 1);
      int otherAt = other.side.firstWord(otherLine);
      int otherEnd = other.side.firstWord(otherLine + 1);
      long shared = 0;
      while (at < end && otherAt < otherEnd) {
        long order = (idsAndWeights[at] >> 8) - (other.idsAndWeights[otherAt] >> 8);
        shared += order == 0 ? idsAndWeights[at] & 0xFF : 0;
        at += order <= 0 ? 1 : 0;
        otherAt += order >= 0 ? 1 : 0;
      }
      return LinePairing.resemblance(shared, lineWeights[line], other.lineWeights[otherLine]);
    }
  }
}
