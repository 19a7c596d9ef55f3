package org.lcsdiff.view.marks;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.LineDiff;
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

  /** Adds the set bits after the others. Bit 0 stands for the given offset. */
  void add(BitSet bytes, int offset) {
    for (int at = bytes.nextSetBit(0), end; at >= 0; at = bytes.nextSetBit(end)) {
      end = bytes.nextClearBit(at);
      add(offset + at, offset + end);
    }
  }

  /** The old and the new spans of a diff's masked texts, as spans of its true ones. */
  static List<Spans> unmasked(List<Spans> both, LineDiff diff) {
    return diff.rules().coversParts()
        ? List.of(
            both.get(0).unmasked(diff.maskedText(true)),
            both.get(1).unmasked(diff.maskedText(false)))
        : both;
  }

  /** The masked parts themselves get no mark. */
  private Spans unmasked(MaskedText masked) {
    Spans spans = new Spans();
    byte[] bytes = masked.text().bytes();
    for (int span = 0; span < count(); span++) {
      for (int at = start(span), end = end(span), cover;
          at < end;
          at = cover + MaskedText.COVER_BYTES) {
        cover = Math.min(end, masked.nextCover(at));
        // White space beside a masked part needs no mark.
        int from = at == start(span) ? at : Characters.trimmedStart(bytes, at, cover);
        int to = cover == end ? end : Characters.trimmedEnd(bytes, from, cover);
        spans.add(masked.trueOffset(from), masked.trueOffset(to));
      }
    }
    for (int joiner : changedJoiners == null ? Set.<Integer>of() : changedJoiners) {
      spans.addChangedJoiner(masked.trueOffset(joiner));
    }
    return spans;
  }

  /**
   * The marks of the line [from, to), where only these bytes of it count. A stretch of them that
   * has no finer mark is marked whole.
   */
  public Spans within(BitSet changed, int from, int to) {
    Spans spans = new Spans();
    spans.changedJoiners = changedJoiners;
    BitSet line = changed.get(from, to);
    for (int at = line.nextSetBit(0), end; at >= 0; at = line.nextSetBit(end)) {
      end = line.nextClearBit(at);
      int span = firstAfter(from + at);
      if (span == count() || start(span) >= from + end) {
        spans.add(from + at, from + end);
      }
      for (; span < count() && start(span) < from + end; span++) {
        spans.add(Math.max(from + at, start(span)), Math.min(from + end, end(span)));
      }
    }
    return spans;
  }

  void addChangedJoiner(int offset) {
    changedJoiners = changedJoiners == null ? new HashSet<>() : changedJoiners;
    changedJoiners.add(offset);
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
