package org.lcsdiff.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.support.IntList;
import org.lcsdiff.text.Text;

/**
 * Finds the conflicts in the combined diff that git prints while a merge, a rebase or a cherry-pick
 * has stopped.
 */
public final class ConflictFinder {
  /** Git's markers have seven signs, unless an attribute sets another size. */
  private static final int SHORTEST_MARKER = 3;

  private static final int CONTEXT = 3;

  private final FilePatch patch;
  private final List<MergedLine> lines;
  private final List<Conflict> conflicts = new ArrayList<>();

  /** The places in the list of the lines that the conflicts hold, with their markers. */
  private final BitSet taken = new BitSet();

  /** For the place of each opening marker, that of its closing one; else 0. */
  private final int[] closers;

  private final Text settled;

  /** For each place in the list, how many lines of the settled file lie above it. */
  private final IntList settledAbove = new IntList();

  /** The first parent's file completes a conflict that is so long that it has two hunks. */
  public ConflictFinder(FilePatch patch, @Nullable Text firstParent) {
    this.patch = patch;
    lines = MergedLine.allOf(patch, firstParent);
    closers = pairMarkers();
    List<int[]> found = new ArrayList<>();
    for (int at = 0; at < lines.size(); at++) {
      int[] markers = markersFrom(at);
      if (markers != null) {
        found.add(markers);
        for (int held = at; held <= markers[3]; held++) {
          taken.set(held, lines.get(held).isOn(MergedLine.RESULT));
        }
        at = markers[3];
      }
    }
    settled = settle(firstParent == null ? new Text(new byte[0]) : firstParent);
    for (int[] markers : found) {
      conflicts.add(conflict(markers[0], markers[1], markers[2], markers[3]));
      takeRemovedTwins(markers[0], markers[3]);
    }
  }

  /**
   * Whether it is worth a search: it has two parents, and a line that neither has looks like a
   * marker.
   */
  public static boolean mayFindAny(FilePatch patch) {
    for (PatchHunk hunk : patch.parents() == 2 ? patch.hunks() : List.<PatchHunk>of()) {
      String text = new String(hunk.lines().bytes(), ISO_8859_1);
      if (text.contains("++<<<") || text.contains("++>>>")) {
        return true;
      }
    }
    return false;
  }

  /**
   * Git may print a parent's line as removed here, and as added within the conflict. Only such a
   * removal is dropped; any other is a change of its own.
   */
  private void takeRemovedTwins(int start, int end) {
    List<Map<String, Integer>> added = List.of(new HashMap<>(), new HashMap<>());
    for (MergedLine line : lines.subList(start + 1, end)) {
      for (int parent = 0; parent < added.size(); parent++) {
        if (line.signs().startsWith("+", parent)) {
          added
              .get(parent)
              .put(line.content(), added.get(parent).getOrDefault(line.content(), 0) + 1);
        }
      }
    }
    int from = start;
    while (from > 0 && !lines.get(from - 1).isOn(MergedLine.RESULT)) {
      from--;
    }
    for (int at = from;
        at < lines.size() && (at <= end || !lines.get(at).isOn(MergedLine.RESULT));
        at++) {
      MergedLine line = lines.get(at);
      boolean isTwin = true;
      for (int parent = 0; parent < added.size(); parent++) {
        if (line.signs().startsWith("-", parent)) {
          int left = added.get(parent).getOrDefault(line.content(), 0);
          added.get(parent).put(line.content(), left - 1);
          isTwin &= left > 0;
        }
      }
      if (isTwin) {
        taken.set(at);
      }
    }
  }

  /**
   * The file down to its last hunk, as if ours had won each conflict. It needs the first parent.
   */
  public Text settled() {
    return settled;
  }

  private Text settle(Text firstParent) {
    ByteList bytes = new ByteList(firstParent.bytes().length);
    int count = 0;
    int done = 0;
    for (int at = 0; at < lines.size(); at++) {
      MergedLine line = lines.get(at);
      for (; done < Math.min(line.before()[0], firstParent.lineCount()); done++, count++) {
        bytes.add(firstParent.bytes(), firstParent.start(done), firstParent.start(done + 1));
      }
      done = line.after()[0];
      settledAbove.add(count);
      if (line.isOn(MergedLine.RESULT) && (!taken.get(at) || line.isOn(0))) {
        bytes.add(line.text(), 0, line.text().length);
        count++;
      }
    }
    return new Text(bytes.toArray());
  }

  /** Pairs markers of one size as brackets are paired, within lines that follow each other. */
  private int[] pairMarkers() {
    int[] paired = new int[lines.size()];
    Map<Integer, Deque<Integer>> openBySize = new HashMap<>();
    for (int at = 0; at < lines.size(); at++) {
      if (at > 0 && !follows(at)) {
        openBySize = new HashMap<>();
      }
      int size = lines.get(at).markerLength('<');
      Deque<Integer> closed = openBySize.get(lines.get(at).markerLength('>'));
      if (size >= SHORTEST_MARKER) {
        openBySize.putIfAbsent(size, new ArrayDeque<>());
        openBySize.get(size).push(at);
      } else if (closed != null && !closed.isEmpty()) {
        paired[closed.pop()] = at;
      }
    }
    return paired;
  }

  public List<Conflict> conflicts() {
    return conflicts;
  }

  /**
   * The places of the four markers, of which the base's may be that of the next; null if no
   * conflict starts here.
   */
  private int @Nullable [] markersFrom(int start) {
    int end = closers[start];
    // A file may quote a whole conflict, but then a parent has it too.
    if (end == 0 || !(lines.get(start).isNew() || lines.get(end).isNew())) {
      return null;
    }
    int size = lines.get(start).markerLength('<');
    int base = end;
    IntList middles = new IntList();
    for (int at = start + 1; at < end; at++) {
      MergedLine line = lines.get(at);
      if (line.markerLength('<') == size) {
        at = closers[at];
      } else if (line.markerLength('=') == size) {
        middles.add(at);
      } else if (line.markerLength('|') == size && !line.isOn(1)) {
        base = at;
      }
    }
    int middle = likeliestMiddle(start, middles, end);
    return middle < 0 ? null : new int[] {start, Math.min(base, middle), middle, end};
  }

  private boolean follows(int at) {
    return lines.get(at).before()[MergedLine.RESULT]
        == lines.get(at - 1).after()[MergedLine.RESULT];
  }

  /**
   * A title may be underlined with just such a line. Below the true marker, all is from the second
   * parent.
   */
  private int likeliestMiddle(int start, IntList candidates, int end) {
    int best = -1;
    int fewestDoubts = Integer.MAX_VALUE;
    int doubts = 0;
    for (int at = end - 1, next = candidates.size() - 1; at > start && next >= 0; at--) {
      MergedLine line = lines.get(at);
      if (at == candidates.get(next)) {
        next--;
        int own = doubts + (line.isNew() ? 0 : 1);
        best = own < fewestDoubts ? at : best;
        fewestDoubts = Math.min(own, fewestDoubts);
      }
      doubts += line.isOn(MergedLine.RESULT) && !line.isOn(1) ? 1 : 0;
    }
    return best;
  }

  private Conflict conflict(int start, int base, int middle, int end) {
    int size = lines.get(start).markerLength('<');
    List<MergedLine> above = context(start, -1);
    List<MergedLine> below = context(end, 1);
    Conflict.Version ours =
        version("ours", lines.get(start).label(size), above, lines.subList(start + 1, base), below);
    Conflict.Version theirs =
        version("theirs", lines.get(end).label(size), above, lines.subList(middle + 1, end), below);
    Conflict.Version older =
        base == middle
            ? null
            : version(
                "base", lines.get(base).label(size), above, lines.subList(base + 1, middle), below);
    // Git ends every line before a marker, so versions that differ only in that look the same.
    if (lines.get(end).after()[MergedLine.RESULT]
            == lines.get(lines.size() - 1).after()[MergedLine.RESULT]
        && (ours.hasLinesOf(theirs) || ours.hasLinesOf(older) || theirs.hasLinesOf(older))) {
      boolean oursLacks = lacksLastEnding(0);
      boolean theirsLacks = lacksLastEnding(1);
      if (older != null
          && ((ours.hasLinesOf(older) && !oursLacks)
              || (theirs.hasLinesOf(older) && !theirsLacks))) {
        older = older.withoutLastEnding();
      }
      ours = oursLacks ? ours.withoutLastEnding() : ours;
      theirs = theirsLacks ? theirs.withoutLastEnding() : theirs;
    }
    return new Conflict(
        lines.get(start).number(),
        lines.get(end).number(),
        settledAbove.get(start) - above.size(),
        ours,
        older,
        theirs);
  }

  /** A parent's last line that has no ending matches no line of the result, and so is removed. */
  private boolean lacksLastEnding(int parent) {
    int last = lines.size() - 1;
    while (last > 0 && !lines.get(last).isOn(parent)) {
      last--;
    }
    return !lines.get(last).isOn(MergedLine.RESULT);
  }

  /** A few lines above (-1) or below (1) a marker, up to any other conflict. */
  private List<MergedLine> context(int marker, int step) {
    List<MergedLine> context = new ArrayList<>();
    for (int at = marker + step;
        context.size() < CONTEXT
            && at >= 0
            && at < lines.size()
            && !taken.get(at)
            && follows(step < 0 ? at + 1 : at);
        at += step) {
      if (lines.get(at).isOn(MergedLine.RESULT)) {
        context.add(step < 0 ? 0 : context.size(), lines.get(at));
      }
    }
    return context;
  }

  private static Conflict.Version version(
      String role,
      String label,
      List<MergedLine> above,
      List<MergedLine> own,
      List<MergedLine> below) {
    ByteList bytes = new ByteList(256);
    IntList numbers = new IntList();
    for (List<MergedLine> part : List.of(above, own, below)) {
      for (MergedLine line : part) {
        if (line.isOn(MergedLine.RESULT)) {
          bytes.add(line.text(), 0, line.text().length);
          numbers.add(line.number());
        }
      }
    }
    return new Conflict.Version(
        label.isEmpty() ? role : role + " (" + label + ")", bytes.toArray(), numbers.toArray());
  }

  /** The patch without the conflicts; null if it has no other change. */
  public @Nullable FilePatch rest() {
    List<PatchHunk> hunks = new ArrayList<>();
    for (int from = 0, to; from < lines.size(); from = Math.max(to, from + 1)) {
      boolean hasChange = false;
      for (to = from;
          to < lines.size()
              && !taken.get(to)
              && !lines.get(to).isFilledIn()
              && (to == from || follows(to));
          to++) {
        hasChange |= !lines.get(to).signs().isBlank();
      }
      if (hasChange) {
        hunks.add(hunk(lines.subList(from, to)));
      }
    }
    return hunks.isEmpty()
        ? null
        : new FilePatch(
            patch.header(),
            hunks,
            patch.original(),
            patch.graph(),
            patch.savedWithCrlf(),
            patch.isContinued());
  }

  private static PatchHunk hunk(List<MergedLine> part) {
    int[] first = part.get(0).before();
    int[] end = part.get(part.size() - 1).after();
    List<HunkHeader.Range> ranges = new ArrayList<>();
    StringBuilder firstLine = new StringBuilder("@@@");
    for (int side = 0; side <= MergedLine.RESULT; side++) {
      ranges.add(new HunkHeader.Range(first[side], end[side] - first[side]));
      firstLine
          .append(side == MergedLine.RESULT ? " +" : " -")
          .append(first[side] + 1)
          .append(',')
          .append(end[side] - first[side]);
    }
    ByteList bytes = new ByteList(256);
    for (MergedLine line : part) {
      bytes.addChars(line.signs());
      bytes.add(line.text(), 0, line.text().length);
    }
    return new PatchHunk(
        new HunkHeader(ranges, ""), firstLine + " @@@\n", new Text(bytes.toArray()));
  }
}
