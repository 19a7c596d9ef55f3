package org.lcsdiff.patch.apply;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.diff.Edit;
import org.lcsdiff.support.Parallel;

/**
 * Applies hunks to a list by the rules of GNU patch. Each goes to the nearest place where its old
 * items are, after the changes before it. Fuzz lets so many items of context at each end differ.
 */
public final class HunkApplier<T> {
  private static final int NOWHERE = -1;
  private static final long HASH_BASE = 0x9E3779B97F4A7C15L;
  private static final int LONGEST_QUOTE = 60;

  private final List<T> target;
  private final Function<? super T, ?> key;
  private final int fuzz;
  private final List<?> targetKeys;

  /** The hash of each prefix of the keys, so that trying a place costs the same for any hunk. */
  private final long[] prefixHashes;

  private final List<T> result = new ArrayList<>();

  /** How many of the target's items were kept or replaced so far. */
  private int done;

  /** How far the last hunk lay from its stated place. The next is likely to lie as far. */
  private int offset;

  public HunkApplier(List<? extends T> target, Function<? super T, ?> key, int fuzz) {
    this.target = new ArrayList<>(target);
    this.key = key;
    this.fuzz = fuzz;
    targetKeys = keysOf(this.target);
    prefixHashes = new long[targetKeys.size() + 1];
    for (int i = 0; i < targetKeys.size(); i++) {
      prefixHashes[i + 1] = prefixHashes[i] * HASH_BASE + Objects.hashCode(targetKeys.get(i));
    }
  }

  private List<?> keysOf(List<T> items) {
    return items.stream().map(key).toList();
  }

  /**
   * Applies the hunks. Call it only once.
   *
   * @param subject what an error message starts with, such as the file's name
   * @param noun what an error message calls an item, such as "line"
   * @throws PatchFault if a hunk does not fit
   */
  public List<T> apply(List<FilledHunk<T>> hunks, String subject, String noun) {
    for (int i = 0; i < hunks.size(); i++) {
      FilledHunk<T> hunk = hunks.get(i);
      int place = find(hunk);
      if (place == NOWHERE) {
        throw hunk.misfit(subject, i + 1, whyNot(hunk, noun));
      }
      offset = place - hunk.oldStart();
      for (Edit edit : hunk.hunk().edits()) {
        result.addAll(target.subList(done, edit.oldStart() + offset));
        result.addAll(hunk.newItems(edit.newStart(), edit.newEnd()));
        done = edit.oldEnd() + offset;
      }
    }
    result.addAll(target.subList(done, target.size()));
    return Collections.unmodifiableList(result);
  }

  private int find(FilledHunk<T> hunk) {
    int expected = hunk.oldStart() + offset;
    if (hunk.oldItems().isEmpty()) {
      return expected >= done && expected <= target.size() ? expected : NOWHERE;
    }
    List<?> keys = keysOf(hunk.oldItems());
    int context = Math.max(hunk.leadingContext(), hunk.trailingContext());
    int place = NOWHERE;
    for (int used = 0; place == NOWHERE && used <= Math.min(fuzz, context); used++) {
      place = find(hunk, keys, context - used);
    }
    return place;
  }

  /** Where the hunk starts, if so much context at each end has to match. */
  private int find(FilledHunk<T> hunk, List<?> keys, int context) {
    int skipped = Math.max(0, hunk.leadingContext() - context);
    int end = keys.size() - Math.max(0, hunk.trailingContext() - context);
    int lowest = done;
    int highest = target.size() - end;
    if (mustStartTarget(hunk, context)) {
      highest = Math.min(highest, 0);
    } else if (mustEndTarget(hunk, context)) {
      lowest = Math.max(lowest, highest);
    }
    int expected = hunk.oldStart() + offset;
    int found =
        nearest(
            keys.subList(skipped, end), expected + skipped, lowest + skipped, highest + skipped);
    return found == NOWHERE ? NOWHERE : found - skipped;
  }

  /**
   * Whether the hunk must be at the start of the target. Less context at one end of a hunk means
   * that the file ended there.
   */
  private static boolean mustStartTarget(FilledHunk<?> hunk, int context) {
    return hunk.leadingContext() < context && hunk.oldStart() == 0;
  }

  private static boolean mustEndTarget(FilledHunk<?> hunk, int context) {
    return hunk.trailingContext() < context;
  }

  /** The place of these keys within the bounds, both included. The later of two wins a tie. */
  private int nearest(List<?> keys, int expected, int lowest, int highest) {
    long hash = 0;
    long power = 1;
    for (Object each : keys) {
      hash = hash * HASH_BASE + Objects.hashCode(each);
      power *= HASH_BASE;
    }
    int later = Math.max(expected, lowest);
    int earlier = Math.min(expected - 1, highest);
    while (later <= highest || earlier >= lowest) {
      Parallel.stopIfInterrupted();
      boolean takesLater =
          earlier < lowest || (later <= highest && later - expected <= expected - earlier);
      int place = takesLater ? later++ : earlier--;
      int end = place + keys.size();
      if (prefixHashes[end] - prefixHashes[place] * power == hash
          && keys.equals(targetKeys.subList(place, end))) {
        return place;
      }
    }
    return NOWHERE;
  }

  /** What is wrong at the place where the hunk was expected. */
  private String whyNot(FilledHunk<T> hunk, String noun) {
    int expected = Math.max(0, hunk.oldStart() + offset);
    List<?> keys = keysOf(hunk.oldItems());
    int same = 0;
    while (same < keys.size()
        && expected + same < target.size()
        && Objects.equals(keys.get(same), targetKeys.get(expected + same))) {
      same++;
    }
    int at = expected + same;
    String reason;
    if (at > target.size() || (at == target.size() && same < keys.size())) {
      reason =
          "the target ends after " + target.size() + " " + noun + (target.size() == 1 ? "" : "s");
    } else if (same < keys.size()) {
      reason = noun + " " + (at + 1) + " is " + contrast(target.get(at), hunk.oldItems().get(same));
    } else {
      reason =
          expected < done ? "it overlaps the hunk before it" : "other " + noun + "s lie around it";
    }
    int context = Math.max(hunk.leadingContext(), hunk.trailingContext()) - fuzz;
    if (mustStartTarget(hunk, context) || mustEndTarget(hunk, context)) {
      reason +=
          "; the hunk has to " + (mustStartTarget(hunk, context) ? "start" : "end") + " the target";
    }
    boolean isApplied = !hunk.newItems().isEmpty() && find(hunk.reversed()) != NOWHERE;
    return reason + (isApplied ? "; it seems to be applied already" : "");
  }

  /** Quotes both, from shortly before where they start to differ. */
  private static String contrast(@Nullable Object found, @Nullable Object wanted) {
    int[] one = String.valueOf(found).codePoints().toArray();
    int[] other = String.valueOf(wanted).codePoints().toArray();
    int differs = Arrays.mismatch(one, other);
    int from = differs < LONGEST_QUOTE ? 0 : differs - LONGEST_QUOTE / 2;
    String both = quoted(one, from) + ", not " + quoted(other, from);
    return both + (both.contains("\uFFFD") ? "; one of them was read in the wrong encoding" : "");
  }

  private static String quoted(int[] text, int from) {
    int to = Math.min(text.length, from + LONGEST_QUOTE);
    return (from > 0 ? "...\"" : "\"")
        + printable(new String(text, from, to - from))
        + (to < text.length ? "\"..." : "\"");
  }

  /** Spells out what cannot be seen, and what would act on a terminal or a log. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int next : text.codePoints().toArray()) {
      int escape = "\n\r\t".indexOf(next);
      int type = Character.getType(next);
      if (escape >= 0) {
        shown.append('\\').append("nrt".charAt(escape));
      } else if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.SURROGATE
          || (next != ' ' && Character.isSpaceChar(next))) {
        shown.append(String.format("<U+%04X>", next));
      } else {
        shown.appendCodePoint(next);
      }
    }
    return shown.toString();
  }
}
