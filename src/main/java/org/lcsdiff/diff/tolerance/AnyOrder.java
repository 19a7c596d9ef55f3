package org.lcsdiff.diff.tolerance;

import java.util.Arrays;
import java.util.List;
import org.lcsdiff.support.IntList;
import org.lcsdiff.support.Parallel;
import org.lcsdiff.text.TextPair;
import org.lcsdiff.text.token.IgnoreRules;
import org.lcsdiff.text.token.MaskedText;
import org.lcsdiff.text.token.Tolerance;

/**
 * Pairs as many old and new items as can be, in any order, under a tolerance. Sorting each side
 * alone cannot, since noise changes the order.
 *
 * <p>This is Hopcroft and Karp's matching. An item may be close to thousands, so the pairs are
 * never listed: an index hands out each new item at most twice a round.
 */
public final class AnyOrder {
  private static final int UNREACHED = Integer.MAX_VALUE;

  private final CloseTokens items;
  private final NumberIndex newItems;

  /** For each new item its old one, or -1. */
  private final int[] partners;

  private long steps;

  private AnyOrder(CloseTokens items, int newCount) {
    this.items = items;
    newItems = items.index(false);
    partners = new int[newCount];
    Arrays.fill(partners, -1);
  }

  /**
   * Matches the items of two texts. An item is one or more lines, the last with its line feed.
   *
   * @param firstLines for the old and the new text, each item's first line and then the line count
   */
  public static AnyOrder of(
      TextPair texts, int[][] firstLines, IgnoreRules rules, Tolerance tolerance) {
    List<MaskedText> masked = MaskedText.ofBoth(texts, rules);
    TextPair compared = TextPair.of(masked.get(0).text(), masked.get(1).text());
    CloseTokens items = CloseTokens.ofItems(compared, firstLines, rules.withoutMasks(), tolerance);
    AnyOrder order = new AnyOrder(items, firstLines[1].length - 1);
    order.pair(firstLines[0].length - 1);
    return order;
  }

  private void pair(int oldCount) {
    IntList single = new IntList();
    for (int item = 0; item < oldCount; item++) {
      single.add(item);
    }
    for (int before = -1; single.size() != before; ) {
      before = single.size();
      rankByDistance(single);
      IntList still = new IntList();
      for (int item : single.toArray()) {
        if (!findsPartner(item)) {
          still.add(item);
        }
      }
      single = still;
    }
  }

  /** A new item's rank is how many pairs must change partners to give it to a single old one. */
  private void rankByDistance(IntList single) {
    newItems.rankAll(UNREACHED);
    IntList askers = single;
    for (int rank = 0; askers.size() > 0; rank++) {
      IntList reached = new IntList();
      for (int i = 0; i < askers.size(); i++) {
        take(askers.get(i), UNREACHED, rank, reached, Integer.MAX_VALUE);
      }
      askers = new IntList();
      for (int i = 0; i < reached.size(); i++) {
        if (partners[reached.get(i)] >= 0) {
          askers.add(partners[reached.get(i)]);
        }
      }
    }
  }

  /** Follows rising ranks to a single new item, and then moves each pair on that path along. */
  private boolean findsPartner(int oldItem) {
    IntList path = new IntList();
    for (int asker = oldItem; asker >= 0; ) {
      int length = path.size();
      take(asker, length, -1, path, length + 1);
      if (path.size() == 0) {
        return false;
      } else if (path.size() == length) {
        path.cutTo(length - 1);
      }
      asker = path.size() == 0 ? oldItem : partners[path.get(path.size() - 1)];
    }
    for (int i = path.size() - 1; i >= 0; i--) {
      partners[path.get(i)] = i == 0 ? oldItem : partners[path.get(i - 1)];
    }
    return true;
  }

  /** Adds close new items of at least some rank, until the list has {@code most}. */
  private void take(int oldItem, int leastRank, int newRank, IntList found, int most) {
    Parallel.stopIfInterrupted();
    steps += newItems.search(items.query(true, oldItem, found, most), leastRank, newRank);
  }

  /** For each new item its old one, or -1. */
  public int[] partners() {
    return partners;
  }

  /**
   * The new items in the order of their old ones. One without a partner stays behind the item that
   * it followed, so if both sides were sorted, it tends to face its old version.
   */
  public int[] newOrder() {
    long[] places = new long[partners.length];
    long place = -1;
    for (int item = 0; item < partners.length; item++) {
      place = partners[item] < 0 ? place : partners[item];
      places[item] = place << 32 | item;
    }
    Arrays.sort(places);
    int[] order = new int[places.length];
    Arrays.setAll(order, i -> (int) places[i]);
    return order;
  }

  /** How much work it took. */
  public long steps() {
    return steps;
  }
}
