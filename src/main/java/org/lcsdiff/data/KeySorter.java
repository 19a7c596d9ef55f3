package org.lcsdiff.data;

import java.util.Arrays;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Tokens;

/**
 * Sorts items by the bytes of their keys. It packs a few bytes of each key and the item's number
 * into a long, so that a million rows need neither an object each nor a comparator.
 */
final class KeySorter {
  private static final int BYTES_AT_ONCE = 3;

  private KeySorter() {}

  /** The items in order, equal ones as they came. Each key ends in a line feed. */
  static int[] order(Tokens keys) {
    long[] items = new long[keys.count()];
    Arrays.setAll(items, item -> item);
    // Each range that is still to be sorted, and how many bytes its keys share.
    IntList pending = new IntList();
    push(0, items.length, 0, pending);
    while (pending.size() > 0) {
      int top = pending.size() - 3;
      int from = pending.get(top);
      int to = pending.get(top + 1);
      int shared = pending.get(top + 2);
      pending.cutTo(top);
      for (int i = from; i < to; i++) {
        int item = (int) items[i];
        items[i] = piece(keys, item, shared) << 32 | item;
      }
      Arrays.sort(items, from, to);
      for (int start = from, end = from + 1; end <= to; end++) {
        if (end == to || items[end] >> 32 != items[start] >> 32) {
          if ((items[start] >> 32 & 3) == BYTES_AT_ONCE) {
            push(start, end, shared + BYTES_AT_ONCE, pending);
          }
          start = end;
        }
      }
    }
    int[] order = new int[items.length];
    Arrays.setAll(order, i -> (int) items[i]);
    return order;
  }

  private static void push(int from, int to, int shared, IntList pending) {
    if (to - from > 1) {
      pending.add(from);
      pending.add(to);
      pending.add(shared);
    }
  }

  /** The next bytes of a key, and in the last two bits how many it had. */
  private static long piece(Tokens keys, int item, int offset) {
    int start = keys.start(item) + offset;
    int count = Math.min(BYTES_AT_ONCE, keys.end(item) - 1 - start);
    long piece = 0;
    for (int i = 0; i < BYTES_AT_ONCE; i++) {
      piece = piece << 8 | (i < count ? keys.bytes()[start + i] & 0xFF : 0);
    }
    return piece << 2 | count;
  }
}
