package org.lcsdiff.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lcsdiff.interlude.ColourCodes;
import org.lcsdiff.support.ByteList;
import org.lcsdiff.text.Text;
import org.lcsdiff.text.Utf8;

/**
 * Takes the lines of a unified hunk by its counts, so that none of them is mistaken for a header.
 */
final class UnifiedHunk implements PendingHunk {
  private final HunkHeader header;
  private final String firstLine;
  private final WriterColours colours;
  private final int parents;

  /** How many lines each side still lacks. */
  private final int[] missing;

  private final ByteList lines = new ByteList(512);
  private boolean hasChange;

  /** The removed lines of the current edit, by their text without colours. */
  private final Map<String, String> removedWithColours = new HashMap<>();

  private boolean hidesChange;

  /** The sides that the last line is on; none after a remark. */
  private final BitSet lastSides = new BitSet();

  private boolean endsFile;

  // "diff -uT" puts a tab after each sign, and in place of the space of an unchanged line. Only the
  // latter tells it from a file that is indented with tabs.
  private boolean hasTabs;
  private boolean lacksTab;

  UnifiedHunk(HunkHeader header, PatchLine line) {
    this(
        header,
        Utf8.fromRaw(ColourCodes.removeAll(line.bytes, line.from, line.to)),
        line.colours());
  }

  /** For the lines of a hunk in another style, after they have been given unified signs. */
  UnifiedHunk(HunkHeader header, WriterColours colours) {
    this(header, "", colours);
  }

  private UnifiedHunk(HunkHeader header, String firstLine, WriterColours colours) {
    this.header = header;
    this.firstLine = firstLine;
    this.colours = colours;
    parents = header.parents();
    missing = new int[parents + 1];
    for (int side = 0; side <= parents; side++) {
      missing[side] = header.ranges().get(side).count();
    }
  }

  @Override
  public boolean accept(PatchLine line) {
    int start = lines.size();
    colours.remove(line.bytes, line.from, line.to, parents, lines);
    boolean fits = lines.size() > start && count(lines.array(), start, lines.size());
    if (!fits) {
      lines.cutTo(start);
    } else if (colours == WriterColours.ANYWHERE && parents == 1) {
      checkForHiddenChange(line, start);
    }
    return fits;
  }

  /**
   * Notes a change that lies only in the file's own escape codes. Those were removed along with the
   * writer's colours, so the change would be invisible.
   */
  private void checkForHiddenChange(PatchLine line, int start) {
    byte sign = lines.array()[start];
    if (sign != '-' && sign != '+') {
      removedWithColours.clear();
      return;
    }
    String plain = Utf8.fromRaw(Arrays.copyOfRange(lines.array(), start + 1, lines.size()));
    String coloured = WriterColours.inside(line.bytes, line.from, line.to);
    if (sign == '-') {
      removedWithColours.put(plain, coloured);
    } else {
      hidesChange |= !removedWithColours.getOrDefault(plain, coloured).equals(coloured);
    }
  }

  private boolean count(byte[] bytes, int from, int to) {
    if (bytes[from] == '\\') {
      return to - from > 1 && bytes[from + 1] == ' ' && acceptRemark();
    }
    int textStart = PatchHunk.signsEnd(bytes, from, to, parents);
    if (!isLineEnd(bytes, textStart, to)) {
      boolean isTabbed =
          parents == 1 && textStart < to && bytes[textStart] == '\t' && bytes[from] != ' ';
      boolean lacksSign = textStart < from + parents;
      if (isTabbed ? lacksSign && lacksTab : lacksSign || hasTabs) {
        return false;
      }
      lacksTab |= !isTabbed;
    }
    lastSides.clear();
    for (int side = 0; side <= parents; side++) {
      if (PatchHunk.isOnSide(side, bytes, from, textStart, parents)) {
        if (missing[side] == 0) {
          return false;
        }
        lastSides.set(side);
      }
    }
    for (int side = 0; side <= parents; side++) {
      missing[side] -= lastSides.get(side) ? 1 : 0;
      hasChange |= !lastSides.get(side);
    }
    hasTabs |= bytes[from] == '\t';
    return true;
  }

  private static boolean isLineEnd(byte[] bytes, int at, int to) {
    return at < to
        && bytes[to - 1] == '\n'
        && (at == to - 1 || (at == to - 2 && bytes[at] == '\r'));
  }

  /** "No newline at end of file" can only follow the last line of a side. */
  private boolean acceptRemark() {
    boolean fits = !lastSides.isEmpty();
    for (int side = 0; side <= parents; side++) {
      fits &= !lastSides.get(side) || missing[side] == 0;
    }
    lastSides.clear();
    endsFile |= fits;
    return fits;
  }

  /**
   * A hunk without a change is git's word diff, whose lines have no signs. A merge's hunk may lack
   * lines of a parent: git counts those that were deleted among its context, but leaves them out.
   */
  @Override
  public boolean isSound() {
    boolean isComplete = parents > 1 ? missing[parents] == 0 : !lacksLines();
    return isComplete && hasChange && !hidesChange;
  }

  boolean lacksLines() {
    for (int count : missing) {
      if (count > 0) {
        return true;
      }
    }
    return false;
  }

  boolean hasTabs() {
    return hasTabs;
  }

  @Override
  public boolean looksLikeDiff() {
    return true;
  }

  @Override
  public boolean endsFile() {
    return endsFile;
  }

  @Override
  public PatchHunk finish() {
    // Lines that git left out are nearly always above the first change.
    List<HunkHeader.Range> ranges = new ArrayList<>();
    for (int side = 0; side <= parents; side++) {
      HunkHeader.Range stated = header.ranges().get(side);
      ranges.add(
          new HunkHeader.Range(stated.start() + missing[side], stated.count() - missing[side]));
    }
    Text text = new Text(lines.toArray());
    return new PatchHunk(
        new HunkHeader(ranges, header.heading()), firstLine, hasTabs ? withoutTabs(text) : text);
  }

  private static Text withoutTabs(Text text) {
    ByteList plain = new ByteList(text.bytes().length);
    for (int at = 0; at < text.lineCount(); at++) {
      PatchLine line = new PatchLine(text.bytes(), text.start(at), text.start(at + 1));
      char sign = (char) text.bytes()[line.from];
      (sign == '\\' ? line : line.withSign(sign < ' ' ? ' ' : sign)).addTo(plain);
    }
    return new Text(plain.toArray());
  }
}
