package org.lcsdiff.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lcsdiff.patch.HeaderLines.Style;
import org.lcsdiff.support.ByteList;

/** A file's diff while its lines are still arriving. */
final class PendingFile {
  final HeaderLines header = new HeaderLines();
  final int graphWidth;
  private final @Nullable String lineAbove;

  /** The name of a file without labels, if that is known from an earlier reading. */
  @Nullable String knownName;

  private byte[] graph = {};
  private boolean savedWithCrlf;

  /** The lines that have not been passed on yet, as they came. */
  private final ByteList held = new ByteList(1024);

  /** How many of those bytes are the header and sound hunks. The rest is the open hunk. */
  private int soundEnd;

  private List<PatchHunk> hunks = new ArrayList<>();
  private @Nullable PendingHunk hunk;
  private int parents;

  /** The first old line of the last hunk. */
  private int lastStart;

  private boolean isContinued;
  private boolean takesHunks = true;

  /**
   * @param lineAbove the last line of text, or null if hunks must have labels
   */
  PendingFile(int graphWidth, @Nullable String lineAbove) {
    this.graphWidth = graphWidth;
    this.lineAbove = lineAbove;
  }

  /** False if the line is not the next of the header or of a hunk. */
  boolean accept(PatchLine line) {
    PatchLine rest = line.afterGraph(graphWidth);
    if (rest == null) {
      return false;
    }
    boolean isInHeader = !header.isClosed();
    if (hunk == null || !hunk.accept(rest)) {
      closeSoundHunk();
      if (hunk != null || !acceptOutsideHunk(rest)) {
        return false;
      }
    }
    if (isInHeader && graphWidth > 0) {
      // Keep the margin of the last header line. The first line's may still show a lane that ends.
      graph = Arrays.copyOfRange(line.bytes, line.from, rest.from);
    }
    line.addTo(held);
    soundEnd = hunk == null ? held.size() : soundEnd;
    return true;
  }

  private boolean acceptOutsideHunk(PatchLine line) {
    String text = line.text();
    if (!header.isClosed()) {
      savedWithCrlf = line.endsInCrlf();
      if (header.accept(text)) {
        return true;
      } else if (lineAbove == null || !header.mayLackLabels() || !startsBareHunk(text)) {
        return false;
      }
      header.closeFor(
          text.startsWith("@") ? Style.UNIFIED : Style.NORMAL,
          knownName != null ? knownName : PatchPaths.nameIn(lineAbove));
    }
    hunk = takesHunks ? hunkStartedBy(line, text) : null;
    return hunk != null;
  }

  /** Whether the line starts a hunk that can do without labels. */
  static boolean startsBareHunk(String line) {
    return HunkHeader.parse(line) != null || NormalHunk.parseHeader(line) != null;
  }

  private @Nullable PendingHunk hunkStartedBy(PatchLine line, String text) {
    if (header.style() == Style.CONTEXT) {
      return text.startsWith(ContextHunk.FIRST_LINE) ? new ContextHunk(text) : null;
    }
    boolean isNormal = header.style() == Style.NORMAL;
    HunkHeader next = isNormal ? NormalHunk.parseHeader(text) : HunkHeader.parse(text);
    if (next == null || (parents > 0 && next.parents() != parents)) {
      return null;
    }
    // Where files have no headers, only a hunk that goes back shows that the next one has begun.
    int start = next.ranges().get(0).start();
    if (parents > 0 && header.lines().isEmpty() && start <= lastStart) {
      return null;
    }
    lastStart = start;
    parents = next.parents();
    return isNormal ? new NormalHunk(next, line) : new UnifiedHunk(next, line);
  }

  private void closeSoundHunk() {
    if (hunk != null && hunk.isSound()) {
      hunks.add(hunk.finish());
      if (hunk instanceof UnifiedHunk unified && unified.hasTabs()) {
        header.noteTabs();
      }
      takesHunks = !hunk.endsFile();
      hunk = null;
      soundEnd = held.size();
    }
  }

  int heldBytes() {
    return held.size();
  }

  boolean hasDamagedHunk() {
    return hunk != null && hunk.looksLikeDiff() && !hunk.isSound();
  }

  /**
   * Whether a line of an interlude and a unified diff's first label were taken for a context diff's
   * two.
   */
  boolean isMistakenForContext(PatchLine next) {
    return header.style() == Style.CONTEXT
        && header.isClosed()
        && hunk == null
        && hunks.isEmpty()
        && !isContinued
        && next.text().startsWith("+++ ");
  }

  /**
   * Takes out the header and the sound hunks so far; null if they tell of no change.
   *
   * @param mayGoOn whether the writer has only paused
   */
  @Nullable FilePatch takeSoundPart(boolean mayGoOn) {
    if (!(mayGoOn && hunk instanceof UnifiedHunk unified && unified.lacksLines())) {
      closeSoundHunk();
    }
    // In a merge, git prints labels even for a file that was only deleted, or changed its mode.
    boolean hasOnlyLabels =
        !mayGoOn && hunk == null && header.isOfMerge() && !header.git().isEmpty();
    if (hunks.isEmpty() && (isContinued || !(header.standsAlone() || hasOnlyLabels))) {
      return null;
    }
    boolean hadEarlierPart = isContinued;
    FilePatch file =
        new FilePatch(header, hunks, take(soundEnd), graph, savedWithCrlf, hadEarlierPart);
    hunks = new ArrayList<>();
    return file;
  }

  /** Takes out all that is held, as it came. Later hunks still belong to this file. */
  byte[] takeAll() {
    hunks = new ArrayList<>();
    hunk = null;
    return take(held.size());
  }

  private byte[] take(int count) {
    byte[] taken = Arrays.copyOf(held.array(), count);
    byte[] rest = Arrays.copyOfRange(held.array(), count, held.size());
    held.cutTo(0);
    held.add(rest, 0, rest.length);
    soundEnd = 0;
    isContinued = true;
    return taken;
  }
}
