package org.lcsdiff.diff.words;

import org.lcsdiff.support.IntList;

/** Ranges of bytes in a text, ascending and apart. */
public final class Spans {
  public static final Spans NONE = new Spans();

  private final IntList bounds = new IntList();

  /** Adds a range after the others. One that touches the last is joined to it. */
  void add(int start, int end) {
    int last = bounds.size() - 1;
    if (start >= end) {
      return;
    }
    if (last >= 0 && bounds.get(last) >= start) {
      bounds.set(last, Math.max(end, bounds.get(last)));
    } else {
      bounds.add(start);
      bounds.add(end);
    }
  }

  public int count() {
    return bounds.size() / 2;
  }

  public int start(int span) {
    return bounds.get(2 * span);
  }

  public int end(int span) {
    return bounds.get(2 * span + 1);
  }

  /** The first span that ends after this offset, or the count. */
  public int firstAfter(int offset) {
    int low = 0;
    int high = count();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (end(middle) <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether the joiner or variation selector at this offset is itself what changed. */
  public boolean isChangedJoiner(int offset) {
    int span = firstAfter(offset);
    return span < count() && start(span) == offset;
  }
}
