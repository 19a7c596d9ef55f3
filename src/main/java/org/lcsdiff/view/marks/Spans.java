package org.lcsdiff.view.marks;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Characters;
import org.lcsdiff.text.token.MaskedText;

/** Ranges of bytes in a text, ascending and apart, and the joiners there that changed. */
public final class Spans {
  public static final Spans NONE = new Spans();

  private final IntList bounds = new IntList(0);
  private @Nullable Set<Integer> changedJoiners;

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

  /** Adds a range after the others, but for the parts of it that {@code kept} covers. */
  void addExcept(int start, int end, Spans kept, byte[] bytes) {
    int at = start;
    for (int span = kept.firstAfter(start); span < kept.count() && kept.start(span) < end; span++) {
      addTrimmed(at, kept.start(span), bytes);
      at = kept.end(span);
    }
    if (at == start) {
      add(start, end);
    } else {
      addTrimmed(at, end, bytes);
    }
  }

  /** White space beside a part that stayed needs no mark. */
  private void addTrimmed(int start, int end, byte[] bytes) {
    int from = Characters.trimmedStart(bytes, start, end);
    add(from < end && bytes[from] < 0 ? start : from, Characters.trimmedEnd(bytes, from, end));
  }

  /** These spans of a masked text as spans of the true one, less the masked parts. */
  Spans unmasked(MaskedText masked) {
    Spans covers = new Spans();
    Spans uncovered = new Spans();
    for (int span = 0; span < count(); span++) {
      for (int at = masked.nextCover(start(span)); at < end(span); at = masked.nextCover(at + 1)) {
        covers.add(at, at + MaskedText.COVER_BYTES);
      }
      uncovered.addExcept(start(span), end(span), covers, masked.text().bytes());
    }
    Spans spans = new Spans();
    for (int span = 0; span < uncovered.count(); span++) {
      spans.add(masked.trueOffset(uncovered.start(span)), masked.trueOffset(uncovered.end(span)));
    }
    for (int joiner : changedJoiners == null ? Set.<Integer>of() : changedJoiners) {
      spans.addChangedJoiner(masked.trueOffset(joiner));
    }
    return spans;
  }

  void addChangedJoiner(int offset) {
    changedJoiners = changedJoiners == null ? new HashSet<>() : changedJoiners;
    changedJoiners.add(offset);
  }

  /** The bytes in all ranges. */
  int length() {
    int length = 0;
    for (int span = 0; span < count(); span++) {
      length += end(span) - start(span);
    }
    return length;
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
    return changedJoiners != null && changedJoiners.contains(offset);
  }
}
