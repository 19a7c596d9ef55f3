package org.lcsdiff.patch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hunk of {@code diff -c}: all its old lines, and then all its new ones. A side that has no
 * changed line is left out.
 */
final class ContextHunk implements PendingHunk {
  static final String FIRST_LINE = "***************";

  /** The lines of one side, with unified signs. */
  private static final class Side {
    final HunkHeader.Range stated;
    final List<PatchLine> lines = new ArrayList<>();
    final BitSet changed = new BitSet();
    boolean isReplaced;
    @Nullable PatchLine remark;

    Side(HunkHeader.Range stated) {
      this.stated = stated;
    }

    /** A single number names one line, or the line before an empty range. */
    HunkHeader.Range rangeBeside(Side other) {
      boolean isEmpty =
          lines.isEmpty() && !other.isReplaced && other.lines.size() == other.changed.cardinality();
      return isEmpty && stated.count() == 1 ? stated.after() : stated;
    }

    /** Hands on one line. False if it does not fit. */
    boolean give(int line, UnifiedHunk unified) {
      return unified.accept(lines.get(line))
          && (remark == null || line + 1 < lines.size() || unified.accept(remark));
    }
  }

  private final String heading;
  private WriterColours colours = WriterColours.NONE;
  private @Nullable Side oldSide;
  private @Nullable Side newSide;

  ContextHunk(String firstLine) {
    heading = firstLine.substring(FIRST_LINE.length()).strip();
  }

  @Override
  public boolean accept(PatchLine line) {
    if (oldSide == null) {
      colours = line.colours();
      oldSide = sideOpenedBy(line.text().stripTrailing(), "*** ", " ****");
      return oldSide != null;
    } else if (newSide == null) {
      newSide = sideOpenedBy(line.text().stripTrailing(), "--- ", " ----");
      return newSide != null || add(line, '-', oldSide);
    }
    return !(newSide.lines.isEmpty() && isSound()) && add(line, '+', newSide);
  }

  private static @Nullable Side sideOpenedBy(String line, String start, String end) {
    boolean isFramed =
        line.startsWith(start)
            && line.endsWith(end)
            && line.length() > start.length() + end.length();
    HunkHeader.Range range =
        isFramed
            ? HunkHeader.firstToLast(line.substring(start.length(), line.length() - end.length()))
            : null;
    return range == null ? null : new Side(range);
  }

  private static boolean add(PatchLine line, char changeSign, Side side) {
    char sign = line.spacedSign();
    if (side.lines.size() == side.stated.count()) {
      boolean isRemark = sign == '\\' && side.remark == null;
      side.remark = isRemark ? line.copy() : side.remark;
      return isRemark;
    } else if (sign != ' ' && sign != '!' && sign != changeSign) {
      return false;
    }
    side.isReplaced |= sign == '!';
    side.changed.set(side.lines.size(), sign != ' ');
    side.lines.add(line.withSign(sign == ' ' ? ' ' : changeSign));
    return true;
  }

  /** Both sides as one; null if they do not agree. */
  private @Nullable UnifiedHunk merged() {
    Side before = oldSide;
    Side after = newSide;
    if (before == null || after == null) {
      return null;
    }
    HunkHeader header =
        HunkHeader.of(before.rangeBeside(after), after.rangeBeside(before), heading);
    UnifiedHunk unified = new UnifiedHunk(header, colours);
    boolean fits = header.ranges().get(0).start() >= 0 && header.ranges().get(1).start() >= 0;
    for (int oldAt = 0, newAt = 0;
        fits && (oldAt < before.lines.size() || newAt < after.lines.size()); ) {
      if (before.changed.get(oldAt)) {
        fits = before.give(oldAt++, unified);
      } else if (after.changed.get(newAt) || oldAt == before.lines.size()) {
        fits = after.give(newAt++, unified);
      } else {
        fits = before.give(oldAt++, unified);
        newAt++;
      }
    }
    return fits && unified.isSound() ? unified : null;
  }

  @Override
  public boolean isSound() {
    return merged() != null;
  }

  @Override
  public boolean looksLikeDiff() {
    return oldSide != null;
  }

  @Override
  public boolean endsFile() {
    return requireNonNull(merged()).endsFile();
  }

  @Override
  public PatchHunk finish() {
    return requireNonNull(merged()).finish();
  }
}
